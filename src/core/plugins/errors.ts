import { SinewError } from '../errors.js';

/** A plugin's name, or that of one of its members, is taken. */
export class AlreadyRegistered extends SinewError {
  override name = 'AlreadyRegistered';
}

/** A plugin requires one that is not there, or not in that version. */
export class MissingDependency extends SinewError {
  override name = 'MissingDependency';
}

/** Plugins that load on demand require each other. */
export class CircularDependency extends SinewError {
  override name = 'CircularDependency';
}

/** There is no plugin or method of that name. */
export class NotFound extends SinewError {
  override name = 'NotFound';
}

/** Another plugin requires the one that was to go. */
export class InUse extends SinewError {
  override name = 'InUse';
}

/** The registry's own methods, and plugins' members, cannot be assigned to or taken over. */
export class Protected extends SinewError {
  override name = 'Protected';
}
