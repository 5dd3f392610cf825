// Makes sinew.css: how the tags look until they are defined, or if they never are.

const TAGS = 'sinew-swipe, sinew-breakpoint, sinew-bind, sinew-request, sinew-frame';

/** One that the default scale and the viewport alone decide. */
const PLAIN_BREAKPOINT = 'sinew-breakpoint:not(:defined, [breakpoints], [container])';

const GENERAL = `/* Until the tags are defined, or if their script never comes. It has no effect afterwards. */
:where(:is(${TAGS}):not(:defined, [hidden])) { display: block; }
:where(sinew-press-hold:not(:defined, [hidden])) { display: inline-block; }

/* Nothing is loading, empty or wrong yet. */
:is(sinew-request, sinew-frame):not(:defined) > :is([slot=loading], [slot=empty], [slot=error]) { display: none !important; }

/* A breakpoint shows one branch. On the default scale, that is the one for this width. */
`;

/** The selectors of the breakpoints that are inactive at a step. */
function inactiveAt(step, scale) {
  const naming = (attribute, steps) =>
    steps.flatMap(({ name, size }) => [`[${attribute}="${name}" i]`, `[${attribute}="${size}"]`]);
  return [
    ...naming(
      'min',
      scale.filter(({ size }) => size > step.size),
    ),
    ...naming(
      'max',
      scale.filter(({ size }) => size < step.size),
    ),
    ...naming(
      'size',
      scale.filter((other) => other !== step),
    ),
  ].join(', ');
}

function rulesAt(step, index, scale) {
  const next = scale[index + 1];
  const range = [index > 0 && `(width >= ${step.from}px)`, next && `(width < ${next.from}px)`].filter(Boolean);
  const inactive = `${PLAIN_BREAKPOINT}:is(${inactiveAt(step, scale)})`;
  return `@media ${range.join(' and ')} {
  ${inactive}:not(:has(> [slot=else])),
  ${inactive} > :not([slot=else]),
  sinew-breakpoint:not(:defined, ${inactive}) > [slot=else] { display: none !important; }
}
`;
}

export async function stylesheet() {
  const { STANDARD_SCALE } = await import(new URL('../../dist/breakpoints/default-scale.js', import.meta.url));
  return GENERAL + STANDARD_SCALE.map(rulesAt).join('');
}
