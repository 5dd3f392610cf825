import { adjustScale, createScale, type Scale } from './scale.js';

export type DefaultBreakpoint =
  'mobile' | 'mobile-landscape' | 'tablet' | 'desktop' | 'desktop-medium' | 'desktop-large';

export const STANDARD_SCALE: Scale = /* @__PURE__ */ createScale({
  mobile: 320,
  'mobile-landscape': 480,
  tablet: 768,
  desktop: 1024,
  'desktop-medium': 1280,
  'desktop-large': 1440,
} satisfies Record<DefaultBreakpoint, number>);

/** The scale of every watcher that has none of its own. */
export let defaultScale = STANDARD_SCALE;

export function configureDefaultScale(changes: Record<string, number | string | false>): void {
  defaultScale = adjustScale(defaultScale, changes, STANDARD_SCALE);
}
