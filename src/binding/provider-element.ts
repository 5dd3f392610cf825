import { DataElement } from '../elements/data-element.js';
import { consumersUpdated } from './context.js';

/** The base of the tags that offer data to their descendants. */
export abstract class ProviderElement extends DataElement {
  /** @internal */
  static override readonly rendersTemplates = true;

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    await consumersUpdated();
    return isSettled;
  }
}
