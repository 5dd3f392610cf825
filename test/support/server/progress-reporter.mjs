function testsIn(suite, path = []) {
  if (!suite) return [];
  return [
    ...suite.tests.map((test) => ({ ...test, title: [...path, test.name].join(' > ') })),
    ...suite.suites.flatMap((child) => testsIn(child, [...path, child.name])),
  ];
}

/** Closes a run with each browser's skipped tests and its totals. */
export function summaryReporter() {
  return {
    stop({ sessions }) {
      for (const name of new Set(sessions.map(({ browser }) => browser.name))) {
        const own = sessions.filter(({ browser }) => browser.name === name);
        const tests = own.flatMap(({ testResults }) => testsIn(testResults));
        const skipped = tests.filter((test) => test.skipped);
        const passed = tests.filter((test) => test.passed).length;
        // A file that could not run has no tests to count.
        const failed = tests.length - passed - skipped.length + own.filter(({ errors }) => errors.length).length;
        for (const { title } of skipped) console.log(`Skipped in ${name}: ${title}`);
        console.log(`${name}: ${passed} passed, ${failed} failed, ${skipped.length} skipped`);
      }
    },
  };
}
