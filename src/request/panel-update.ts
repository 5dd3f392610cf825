import type { FormRequest } from '../http/form-encoding.js';
import type { Update } from '../loading/update.js';
import type { Origin } from './source.js';

/** An update of a panel. */
export interface PanelUpdate extends Update {
  readonly origin: Origin;
  /** The form that takes the place of the source. */
  formRequest?: FormRequest;
  /** The record that was on screen when it began. */
  readonly shownRecord: string | undefined;
  /** For the read that follows a write, the version of the sent form that the write's own answer had. */
  formVersion?: HTMLFormElement;
  /** What is left to do once it has its outcome. */
  afterOutcome?: () => void;
}
