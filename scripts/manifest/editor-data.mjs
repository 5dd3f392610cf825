/** VS Code's custom HTML data, which gives completion and hover text for the tags. */
export function editorData(elements) {
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.map(({ name, description: text, type, default: fallback }) => ({
        name,
        description: fallback ? `${text} Default: ${fallback}.` : text,
        // The editor's name for an attribute that takes no value.
        ...(type?.text === 'boolean' && { valueSet: 'v' }),
      })),
    })),
  };
}
