import { warn } from '../../elements/host.js';
import { isBlock } from './blueprint.js';

const RENDERERS = 'template, sinew-bind, sinew-request, sinew-breakpoint';

/** Warns of a template that looks meant for this host, but is not the one that it renders. */
export function warnOfStrayTemplate(host: HTMLElement, rendered?: HTMLTemplateElement): void {
  const isStray = (template: HTMLTemplateElement): boolean =>
    template.parentElement!.closest(RENDERERS) === host &&
    template !== rendered &&
    (template.parentNode === host
      ? !template.slot && !template.id && !template.hasAttribute('else')
      : isBlock(template));
  if ([...host.querySelectorAll('template')].some(isStray)) {
    warn(host, 'renders only its first child <template>. Wrap the list, the table or the other templates in one.');
  }
}
