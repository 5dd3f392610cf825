// Writes docs/elements.md from the manifest: `npm run docs`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createManifest, elementsOf } from './analyze.mjs';

const INTRODUCTION = `# Element reference

To configure a tag, write an attribute or set its property. To hear from it, listen for its events. This button counts
as held after two seconds, and the breakpoint around it shows it only on a tablet or anything wider:

\`\`\`html
<sinew-breakpoint min="tablet">
  <sinew-press-hold duration="2s"><button>Hold me</button></sinew-press-hold>
</sinew-breakpoint>
\`\`\`

The tables below list all that each tag takes and gives, and \`npm run docs\` makes them from the source. Times are in
milliseconds and lengths in pixels, unless a unit is given.
[What every element does](architecture.md#what-every-element-does) applies to all of them.
`;

const code = (text) => (text ? `\`${text.replace(/^'(.*)'$/, '$1')}\`` : '');

function table(headings, rows = []) {
  const line = (cells) =>
    `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |\n`;
  return rows.length ? `\n${[headings, headings.map(() => '---'), ...rows].map(line).join('')}` : '';
}

function section({
  tagName,
  name,
  description,
  attributes,
  members,
  events,
  slots,
  cssStates = [],
  cssProperties = [],
  cssParts = [],
}) {
  const others = members.filter(
    (member) => !member.static && !attributes.some(({ name }) => name === (member.attribute ?? member.name)),
  );
  const signature = (member) =>
    member.kind === 'method'
      ? `${member.name}(${(member.parameters ?? []).map((each) => each.name).join(', ')})`
      : member.name;
  const styling = [
    [cssStates, ':state($)'],
    [cssProperties, '$'],
    [cssParts, '::part($)'],
  ];
  return [
    `\n## \`<${tagName}>\`\n\n${description}\n\nClass \`${name}\`, registered by \`sinew-elements/define/${tagName.replace('sinew-', '')}\`.\n`,
    table(
      ['Attribute', 'Property', 'Default', 'Meaning'],
      attributes.map((each) => [
        code(each.name),
        code(each.fieldName ?? each.name),
        code(each.default),
        each.description,
      ]),
    ),
    table(
      ['Property or method', 'Meaning'],
      others.map((each) => [code(signature(each)) + (each.readonly ? ' (read-only)' : ''), each.description]),
    ),
    table(
      ['Event', '`detail`', 'Meaning'],
      events.map((each) => [code(each.name), code(/<(.*)>/.exec(each.type.text)[1]), each.description]),
    ),
    table(
      ['Slot', 'Content'],
      slots.map((each) => [code(each.name) || 'default', each.description]),
    ),
    table(
      ['CSS', 'Meaning'],
      styling.flatMap(([items, form]) => items.map((each) => [code(form.replace('$', each.name)), each.description])),
    ),
  ].join('');
}

export function apiTables() {
  return INTRODUCTION + elementsOf(createManifest()).map(section).join('');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('docs/elements.md', apiTables());
