import { replace } from './dom.js';

/** Gives a function that lists the delays of the timers, intervals and frames that Sinew's source has set since, and that are still waiting. */
export function pendingTimers() {
  const pending = new Map();
  for (const [set, clear] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [start, stop] = [window[set], window[clear]];
    replace(window, set, (callback, delay = 0) => {
      const id = start((...args) => {
        if (set !== 'setInterval') pending.delete(set + id);
        callback(...args);
      }, delay);
      const caller = new Error().stack.split('\n').find((line) => line.includes('://') && !line.includes('timers.ts'));
      if (caller?.includes('/src/') && !caller.includes('node_modules')) pending.set(set + id, delay);
      return id;
    });
    replace(window, clear, (id) => {
      pending.delete(set + id);
      stop(id);
    });
  }
  return () => [...pending.values()];
}
