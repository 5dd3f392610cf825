import { expect } from '@open-wc/testing';
import { assign, bind } from '../support/bind.js';
import { consoleOutput, textOf } from '../support/dom.js';
import { openPage, STRICT_POLICY } from '../support/page.js';
import { frames } from '../support/wait.js';

const MARKUP = '"><img src=x onerror="window.ran = true">{secret}';

async function attributeFor(template, data, name) {
  return (await bind(template, data)).lastElementChild.getAttribute(name);
}

describe('data in a template', () => {
  it('stays text in text, attributes, properties and styles', async () => {
    const element = await bind('<p title="{a}" style.color="{css}">{a}</p><textarea .value="a"></textarea>', {
      a: MARKUP,
      css: 'red; display: none',
      secret: 1,
    });
    const paragraph = element.querySelector('p');
    expect([paragraph.textContent, paragraph.title, element.querySelector('textarea').value]).to.eql([
      MARKUP,
      MARKUP,
      MARKUP,
    ]);
    expect([element.querySelector('img'), paragraph.style.cssText]).to.eql([null, '']);
  });

  const REFUSED = [
    '<p onclick="go({a})">',
    '<p ONMOUSEOVER="{a}">',
    '<p .onclick="a">',
    '<iframe srcdoc="{a}"></iframe>',
    '<iframe .srcdoc="a"></iframe>',
    '<p .inner-html="a">',
    '<p .inner-h-t-m-l="a">',
    '<p .outer-html="a">',
    '<p style="color: {a}">',
    '<a href="/" .protocol="a"></a>',
    '<sinew-text .expr="a"></sinew-text>',
    '<sinew-request select="{a}"></sinew-request>',
    '<sinew-request trusted="{none}"></sinew-request>',
    '<base href="{a}">',
    '<svg><a><set attributeName="href" to="{a}"/></a></svg>',
  ];
  for (const template of REFUSED) {
    it(`is refused in ${template}`, async () => {
      const messages = consoleOutput('error');
      const element = await bind(`${template}Rest`, { a: MARKUP });
      expect([
        messages.length,
        /refused/.test(messages[0]),
        textOf(element),
        element.innerHTML.includes('window.ran'),
      ]).to.eql([1, true, 'Rest', false]);
    });
  }

  const UNSAFE = [
    'javascript:alert(1)',
    ' JaVa\nScRiPt:alert(1)',
    '\x01javascript:1',
    'data:text/html,x',
    'data:image/svg+xml,x',
    'vbscript:x',
    'blob:x',
  ];
  const URL_PLACES = [
    ['<a href="{url}"></a>', 'href'],
    ['<a href=" {url}#top"></a>', 'href'],
    ['<a href="{none}{url|url}"></a>', 'href'],
    ['<a .href="url"></a>', 'href'],
    ['<form action="{url}"></form>', 'action'],
    ['<button formaction="{url}"></button>', 'formaction'],
    ['<button .form-action="url"></button>', 'formaction'],
    ['<iframe src="{url}"></iframe>', 'src'],
    ['<object data="{url}"></object>', 'data'],
    ['<svg xlink:href="{url}"></svg>', 'xlink:href'],
  ];
  for (const [template, name] of URL_PLACES) {
    it(`is dropped from ${template} when it is a URL that could run`, async () => {
      const element = await bind(template);
      for (const url of UNSAFE)
        expect((await assign(element, { url })).lastElementChild.getAttribute(name) ?? '', url).to.equal('');
    });
  }

  it('is a whole URL at the start of the attribute', async () => {
    for (const url of ['/a?b=c#d', 'page.html', 'HTTPS://example.com/', 'mailto:a@example.com', 'tel:+123']) {
      expect(await attributeFor('<a href="{url}"></a>', { url }, 'href')).to.equal(url);
    }
    expect(await attributeFor('<img src="{url}">', { url: 'data:image/gif;base64,R0lG' }, 'src')).to.equal(
      'data:image/gif;base64,R0lG',
    );
    expect(await attributeFor('<img src="{url}">', {}, 'src')).to.equal(null);
  });

  const LATER_HOLES = [
    ['/find?q={a}&n=1', 'a&b=c #d/é', '/find?q=a%26b%3Dc%20%23d%2F%C3%A9&n=1'],
    ['/files/{a|url}', 'x/y z', '/files/x/y z'],
    ['/files/{a}', '\ud800', '/files/%EF%BF%BD'],
    ['sms:{a}', '+1 2', 'sms:%2B1%202'],
    ['../find?q={a}', '..', '../find?q=..'],
    ['/users/{a}/delete', '..', null],
    ['/{none}/{a}', 'example.com', null],
    ['java{a|url}', 'script:alert(1)', null],
    ['javascript:go({a})', '1', null],
  ];
  for (const [href, a, expected] of LATER_HOLES) {
    it(`gives ${expected} for ${JSON.stringify(a)} in ${href}`, async () => {
      expect(await attributeFor(`<a href="${href}"></a>`, { a }, 'href')).to.equal(expected);
    });
  }

  it('renders under the strict policy with no violation', async () => {
    const page = await openPage(
      `<sinew-bind><script type="application/json">{"rows": [{"n": 40, "url": "javascript:1"}]}</script>
      <template><template each="rows" key="n"><a href="{url}" style.width="{n}px" ?hidden="!n">{n|currency('EUR')} <sinew-text expr="n > 1"></sinew-text></a></template></template>
    </sinew-bind>`,
      { policy: STRICT_POLICY },
    );
    expect([textOf(page.$('sinew-bind')), page.$('a').style.width, page.$('a').href]).to.eql([
      '€40.00 true',
      '40px',
      '',
    ]);
    expect([...page.window.violations]).to.eql([]);
    page.$('a').setAttribute('style', 'color: red');
    await frames(4);
    expect(page.window.violations.length, 'the policy is in force').to.equal(1);
  });
});
