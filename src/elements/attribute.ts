import type { ReactiveElement } from '@lit/reactive-element';
import { warn } from './host.js';

/** Turns what was written into the property's value, or throws an error that says what was expected. */
export type Reader = (value: unknown) => unknown;

export type Decorator = (prototype: ReactiveElement, property: string) => void;

interface Slot {
  value: unknown;
  readonly fallback: unknown;
  rejected?: unknown;
}

/** An element holds its own slots, which is far cheaper in a long list than a map for each property. */
type WithSlots = ReactiveElement & Record<symbol, Slot | undefined>;

/**
 * Declares a property with an attribute. Both go through `read`, since frameworks hand attribute text to
 * the property when there is one. The field's initial value is the default.
 */
export function attribute(read: Reader, attributeName?: string): Decorator {
  return (prototype, property) => {
    const name = attributeName ?? property.toLowerCase();
    const key = Symbol(property);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: WithSlots) {
        return this[key]?.value;
      },
      set(this: WithSlots, written: unknown) {
        const slot = this[key];
        if (!slot) return void (this[key] = { value: written, fallback: written });
        const previous = slot.value;
        try {
          slot.value = written == null ? slot.fallback : read(written);
        } catch (error) {
          if (written !== slot.rejected) warn(this, `${name}: ${(error as Error).message}. The default applies.`);
          slot.rejected = written;
          slot.value = slot.fallback;
        }
        // So that `[disabled]` matches, however it was set.
        if (typeof written === 'boolean' && slot.fallback === false) this.toggleAttribute(name, written);
        this.requestUpdate(property, previous);
      },
    });
    (prototype.constructor as typeof ReactiveElement).createProperty(property, { attribute: name, noAccessor: true });
  };
}

/**
 * For a getter whose value the element works out itself. A framework may write to it all the same, to no effect.
 * If it is `reflected`, the element writes its attribute at each update, and so puts it right after anyone else has.
 */
export function computed(kind?: 'reflected') {
  return (prototype: ReactiveElement, property: string, descriptor: PropertyDescriptor): void => {
    descriptor.set = function (this: ReactiveElement) {
      if (kind) this.requestUpdate();
    };
    const options = { attribute: Boolean(kind), noAccessor: true };
    (prototype.constructor as typeof ReactiveElement).createProperty(property, options);
  };
}
