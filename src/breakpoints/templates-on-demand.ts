import { SinewError } from '../core/errors.js';
import { templateSupport } from './breakpoint-element.js';

/** Has the first breakpoint that holds a template fetch the code for it. */
export function loadTemplatesOnDemand(): void {
  templateSupport.load = async () => {
    const { Branches } = await import('./branches.js').catch((cause: unknown) => {
      throw new SinewError('The code for the templates of <sinew-breakpoint> could not be loaded.', { cause });
    });
    templateSupport.Branches = Branches;
  };
}
