import fc from 'fast-check';

export { fc };

/** Seeded, so that a failure comes back on the next run. */
export const check = (property, numRuns = 300) => fc.assert(property, { seed: 20_261_220, numRuns });
