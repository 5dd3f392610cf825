import { expect } from '@open-wc/testing';

/** Checks a whole page, or one element of it, against axe's rules. */
export async function expectAccessible(root, options = {}) {
  const view = (root.ownerDocument ?? root).defaultView;
  if (!view.axe) await loadInto(view);
  const { violations } = await view.axe.run(root, { resultTypes: ['violations'], preload: false, ...options });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
  );
  expect([...found], found.join('\n')).to.eql([]);
}

function loadInto(view) {
  const url = '/node_modules/axe-core/axe.min.js';
  const script = view.document.createElement('script');
  script.src = view.trustedTypes?.createPolicy('axe', { createScriptURL: String }).createScriptURL(url) ?? url;
  view.document.head.append(script);
  return new Promise((resolve, reject) => Object.assign(script, { onload: resolve, onerror: reject }));
}
