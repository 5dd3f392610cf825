import { SinewError } from '../core/errors.js';
import { templateSupport } from './template-support.js';

/** Has the first breakpoint that holds a template fetch the code for it. */
export function loadTemplatesOnDemand(): void {
  templateSupport.load = async () => {
    const { provideBranches } = await import('./branches.js').catch((cause: unknown) => {
      throw new SinewError('The code for the templates of <sinew-breakpoint> could not be loaded.', { cause });
    });
    provideBranches();
  };
}
