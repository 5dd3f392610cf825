import { configureDefaultScale, defaultScale } from './default-scale.js';
import type { Reading } from './range.js';
import { ActiveRule, activeRules, validateRule, type BreakpointRule } from './rules.js';
import { Viewport } from './viewport.js';

export interface Breakpoints {
  /** Adds rules. Returns their remover. */
  map(rules: BreakpointRule | readonly BreakpointRule[]): () => void;
  /** The viewport's size now. On a server, the smallest. */
  size(): number;
  /** The viewport's name now. On a server, the smallest. */
  name(): string;
  /** Calls every rule whose range the viewport is in now. */
  run(): void;
  /** Removes the rules of one namespace, or all. */
  reset(namespace?: string): void;
  /** Moves a step or adds one with a lower bound, and disables one with `false`. Nothing is renumbered. */
  configure(steps: Record<string, number | string | false>): void;
}

const hasViewport = (): boolean => 'matchMedia' in globalThis;

function read(): Reading {
  return hasViewport() ? Viewport.of().read(defaultScale) : { step: defaultScale[0]!, size: defaultScale[0]!.size };
}

export const breakpoints: Breakpoints = {
  map(rules) {
    const list = [rules].flat();
    list.forEach(validateRule);
    const added = hasViewport() ? list.map((rule) => new ActiveRule(rule)) : [];
    for (const active of added) {
      if (active.rule.init ?? true) active.run();
      if (!(active.rule.watch ?? true)) active.drop();
    }
    return () => added.forEach((active) => active.drop());
  },
  size: () => read().size,
  name: () => read().step.name,
  run() {
    for (const active of [...activeRules]) active.run();
  },
  reset(namespace) {
    for (const active of activeRules) {
      if (namespace === undefined || active.rule.namespace === namespace) active.drop();
    }
  },
  configure(steps) {
    configureDefaultScale(steps);
    Viewport.refreshAll();
  },
};
