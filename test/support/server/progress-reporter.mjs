import { relative } from 'node:path';

const LONGEST_SILENCE = 15_000;

function testsIn(suite, path = []) {
  if (!suite) return [];
  return [
    ...suite.tests.map((test) => ({ ...test, title: [...path, test.name].join(' > ') })),
    ...suite.suites.flatMap((child) => testsIn(child, [...path, child.name])),
  ];
}

function countsOf(sessions) {
  const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
  const skipped = tests.filter((test) => test.skipped).length;
  const passed = tests.filter((test) => test.passed).length;
  // A file that could not run has no tests to count.
  const failed = tests.length - passed - skipped + sessions.filter(({ errors }) => errors.length).length;
  return `${passed} passed, ${failed} failed, ${skipped} skipped`;
}

const secondsSince = (time) => `${((Date.now() - time) / 1000).toFixed(1)} s`;
const fileOf = (session) => relative('.', session.testFile);
const isRunning = ({ status }) => status !== 'SCHEDULED' && status !== 'FINISHED';

// The runner adds terminal escape codes to what goes through `console`, even in a log file.
const print = (line) => process.stdout.write(`${line}\n`);

/** Prints a line for each test file as it ends, and closes a run with each browser's skipped tests and its totals. */
export function progressReporter() {
  const runStart = Date.now();
  const startTimes = new Map();
  const finished = new Set();
  let silenceTimer;

  function reportFile(session, total) {
    finished.add(session.id);
    const time = secondsSince(startTimes.get(session.id) ?? runStart);
    print(`[${finished.size}/${total}] ${session.browser.name} ${fileOf(session)}: ${countsOf([session])} (${time})`);
    // The runner gives the details only when every engine has run the file.
    for (const { title, passed, skipped } of testsIn(session.testResults)) {
      if (!passed && !skipped) print(`  Failed: ${title}`);
    }
    silenceTimer.refresh();
  }

  return {
    start({ sessions, testFiles, browsers }) {
      const reportRunning = () =>
        print(`Still running ${[...sessions.all()].filter(isRunning).map(fileOf).join(', ')}`);
      silenceTimer = setInterval(reportRunning, LONGEST_SILENCE).unref();
      sessions.on('session-status-updated', (session) => {
        if (session.status === 'INITIALIZING') startTimes.set(session.id, Date.now());
        if (session.status === 'FINISHED' && !finished.has(session.id)) {
          reportFile(session, testFiles.length * browsers.length);
        }
      });
    },
    stop({ sessions }) {
      clearInterval(silenceTimer);
      for (const name of new Set(sessions.map(({ browser }) => browser.name))) {
        const own = sessions.filter(({ browser }) => browser.name === name);
        for (const { title, skipped } of own.flatMap(({ testResults }) => testsIn(testResults))) {
          if (skipped) console.log(`Skipped in ${name}: ${title}`);
        }
        console.log(`${name}: ${countsOf(own)}`);
      }
      console.log(`Finished in ${secondsSince(runStart)}`);
    },
  };
}
