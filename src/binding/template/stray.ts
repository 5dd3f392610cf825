import { unshadowed } from '../../core/dom.js';
import { warn } from '../../elements/host.js';
import { isBlock } from './blueprint.js';

const RENDERERS = 'template, sinew-bind, sinew-request, sinew-breakpoint';

/** Those that are rendered have been taken off. */
const ACTING = String.raw`[bind\.value], [bind\.checked], [on\.click], [on\.submit]`;

function isEnhanced(element: Element): boolean {
  return unshadowed(element).closest('sinew-bind')?.hasAttribute('enhance') ?? false;
}

/** Warns of markup that looks meant for this host, but is not in the template that it renders. */
export function warnOfStrayTemplate(host: HTMLElement, rendered?: HTMLTemplateElement): void {
  const isStray = (template: HTMLTemplateElement): boolean =>
    template.parentElement!.closest(RENDERERS) === host &&
    template !== rendered &&
    (template.parentNode === host
      ? !template.slot && !template.id && !template.hasAttribute('else')
      : isBlock(template) && !isEnhanced(template));
  if ([...host.querySelectorAll('template')].some(isStray)) {
    warn(host, 'renders only its first child <template>. Wrap the list, the table or the other templates in one.');
  }
  if (![...host.querySelectorAll(ACTING)].every(isEnhanced))
    warn(host, 'on.… and bind.… work only inside its <template>, or in a <sinew-bind enhance>.');
}
