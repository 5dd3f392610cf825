// Opt-in declarations that teach each framework's templates the tags.
import { writableFields } from './analyze.mjs';

const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

const member = (name, type, description) => `  /** ${description} */\n  '${name}'?: ${type};\n`;

/** A field can be given by its own name or by its attribute's, and as attribute text where that is not its type. */
function propsOf(element) {
  return writableFields(element)
    .map(({ name, attribute = name, description }) => {
      const type = `Sinew.${element.name}['${name}']${name === 'headers' ? ' | string' : ''}`;
      return [...new Set([name, attribute])].map((key) => member(key, type, description)).join('');
    })
    .join('');
}

/** Events bubble, so every tag takes the handlers of all. */
function handlersOf(elements, handlerName) {
  const events = new Map(elements.flatMap((element) => element.events).map((event) => [event.name, event]));
  return [...events.values()]
    .map(({ name, description }) =>
      member(handlerName(name), `(event: HTMLElementEventMap['${name}']) => void`, description),
    )
    .join('');
}

function declarations(elements, { imports, handlerName, tagType, augment }) {
  const props = elements.map((element) => `interface ${element.name}Props extends Handlers {\n${propsOf(element)}}\n`);
  const tags = elements.map(({ tagName, name }) => `  '${tagName}': ${tagType(`${name}Props`, `Sinew.${name}`)};\n`);
  return [
    `${imports}\nimport type * as Sinew from '../index.js';\n`,
    `interface Handlers {\n${handlersOf(elements, handlerName)}}\n`,
    ...props,
    `interface SinewTags {\n${tags.join('')}}\n`,
    augment,
  ].join('\n');
}

const FRAMEWORKS = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    handlerName: (event) => `on${event}`,
    tagType: (props, element) =>
      `${props} & Omit<DetailedHTMLProps<HTMLAttributes<${element}>, ${element}>, keyof ${props}>`,
    augment: `declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends SinewTags {}
  }
  interface HTMLAttributes<T> {
    /** On a \`<template>\` that Sinew renders. React keeps \`key\` for itself, so write \`data-key\`. */
    each?: string;
    if?: string;
    else?: string;
  }
}\n`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    handlerName: (event) => `on${pascalCase(event)}`,
    tagType: (props, element) =>
      `new () => ${element} & { $props: ${props} & Omit<HTMLAttributes, keyof ${props}> & PublicProps }`,
    augment: "declare module 'vue' {\n  interface GlobalComponents extends SinewTags {}\n}\n",
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    handlerName: (event) => `on${event}`,
    tagType: (props, element) => `${props} & Omit<HTMLAttributes<${element}>, keyof ${props}>`,
    augment: `declare module 'svelte/elements' {
  interface HTMLAttributes<T extends EventTarget> {
    /** On a \`<template>\` that Sinew renders. */
    each?: string;
    key?: string;
    if?: string;
    else?: string;
  }
}

declare global {
  namespace svelteHTML {
    interface IntrinsicElements extends SinewTags {}
  }
}\n`,
  },
};

export function frameworkTypes(elements) {
  return Object.fromEntries(
    Object.entries(FRAMEWORKS).map(([name, framework]) => [name, declarations(elements, framework)]),
  );
}
