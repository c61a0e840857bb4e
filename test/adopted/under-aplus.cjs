// Prints the verdicts of the Promises/A+ suite's own runner, which is Mocha 2, as JSON.
const runSuite = require('promises-aplus-tests');
const adapter = require('./suites/promise-adapter.cjs');

const verdicts = new Map();
const path = (node) => (node.parent ? [...path(node.parent), node.title] : []);

function reporter(runner) {
  runner.on('pass', (test) => verdicts.set(test, 'pass')).on('fail', (test) => verdicts.set(test, 'fail'));
}

// The suite is older than Node's rule that an unhandled rejection is an error.
process.on('unhandledRejection', () => {});
runSuite(adapter, { reporter, timeout: 5000 }, () =>
  console.log(JSON.stringify([...verdicts].map(([test, verdict]) => [path(test).join(' > '), verdict]))),
);
