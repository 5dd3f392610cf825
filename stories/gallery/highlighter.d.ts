// highlight.js's build for browsers has no types. This is the part that the gallery uses.

declare module '@highlightjs/cdn-assets/es/core.min.js' {
  const highlighter: {
    registerLanguage(name: string, grammar: unknown): void;
    registerAliases(aliases: string[], options: { languageName: string }): void;
    getLanguage(name: string): unknown;
    highlight(code: string, options: { language: string }): { value: string };
  };
  export default highlighter;
}

declare module '@highlightjs/cdn-assets/es/languages/*' {
  const grammar: unknown;
  export default grammar;
}
