import { expect } from '@open-wc/testing';
import { PLAIN_TAGS } from '../../src/request/plain-markup.js';
import { sanitize } from '../../src/request/sanitize.js';
import { check, fc } from '../support/property.js';

const OTHER_TAGS = `script style iframe object noscript xmp textarea title template form input button select option svg
  math use foreignObject mtext annotation-xml my-tag other-tag marquee base meta`.split(/\s+/);

const ATTRIBUTES = [
  'class="a b"',
  'class=" padded "',
  'class="\u00a0padded"',
  'id="row"',
  'id="cookie"',
  'name="cookie"',
  'name="parentNode"',
  'name="attributes"',
  'href="/items/1"',
  'href="javascript:ran()"',
  'href="java&#9;script:ran()"',
  'href="data:text/html,x"',
  'xlink:href="javascript:ran()"',
  'src="data:image/png,x"',
  'src="javascript:ran()"',
  'onclick="ran()"',
  'ONERROR="ran()"',
  'style="color: red"',
  'title="--><img src=x onerror=ran()>"',
  'title="</noscript>"',
  'title="a/>"',
  'attributename="href"',
  'for="x"',
  'patchsrc="/x"',
  'is="my-tag"',
  'is="other-tag"',
  'is=""',
  'formaction="https://elsewhere.invalid/"',
  'data-note="x"',
  'data-sinew-target="main"',
  'aria-label="x"',
  'on.click="x"',
  'trusted',
  'unknown',
];

const LEAVES = ['text', ' ', '&lt;b&gt;', '<!-- note -->', '<!--<b>-->', '<?x y>', '</p>', '<img src=x onerror=ran()>'];

const tag = fc.oneof(
  { arbitrary: fc.constantFrom(...PLAIN_TAGS), weight: 3 },
  { arbitrary: fc.constantFrom(...OTHER_TAGS), weight: 1 },
);

const { markup } = fc.letrec((tie) => ({
  markup: fc
    .array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...LEAVES), tie('element'), tie('element')), { maxLength: 3 })
    .map((parts) => parts.join('')),
  element: fc
    .tuple(tag, fc.subarray(ATTRIBUTES, { maxLength: 2 }), tie('markup'))
    .map(([name, attributes, inside]) => `<${name} ${attributes.join(' ')}>${inside}</${name}>`),
}));

/** Inside an element that is not plain, every node goes through DOMPurify. */
async function sanitized(html, way: 'as-usual' | 'node-by-node') {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: `<hr>${html}` });
  const container = content.ownerDocument.createElement('div');
  const holder = way === 'as-usual' ? container : container.appendChild(content.ownerDocument.createElement('center'));
  holder.append(content);
  await sanitize(container, 'my-tag');
  return holder.innerHTML;
}

async function expectNoDifference(html) {
  expect(await sanitized(html, 'as-usual'), html).to.equal(await sanitized(html, 'node-by-node'));
}

describe('plain markup', () => {
  it('comes out as from DOMPurify, for each plain tag with each attribute', async () => {
    expect(PLAIN_TAGS.has('center')).to.be.false;
    for (const name of PLAIN_TAGS) {
      const elements = ['', ...ATTRIBUTES].map((attribute) => `<${name} ${attribute}>text</${name}>`).join('');
      const isInTable = /^(t[dhr]|t(body|head|foot)|col|colgroup|caption)$/.test(name);
      await expectNoDifference(isInTable ? `<table>${elements}</table>` : elements);
    }
  });

  it('comes out as from DOMPurify, however it is mixed with other markup', () =>
    check(fc.asyncProperty(markup, expectNoDifference), 600));

  it('has what is unsafe taken out from among it, and keeps its order', async () => {
    const html =
      '<ul><li>a<script>ran()</script>b</li><li onclick="ran()">c</li><other-tag><li>d</li></other-tag></ul>';
    expect(await sanitized(html, 'as-usual')).to.equal('<hr><ul><li>ab</li><li>c</li><li>d</li></ul>');
  });

  it("does not include another namespace's element of the same name", async () => {
    const { content } = document.createElement('template');
    const container = content.ownerDocument.createElement('div');
    container.append(content.ownerDocument.createElementNS('http://www.w3.org/2000/svg', 'a'));
    await sanitize(container);
    expect(container.innerHTML).to.equal('');
  });
});
