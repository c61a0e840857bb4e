// Prints Mocha's verdicts as JSON.
module.exports = function reporter(runner) {
  const verdicts = new Map();
  for (const [event, verdict] of Object.entries({ pass: 'pass', fail: 'fail', pending: 'skip' }))
    runner.on(event, (test) => verdicts.set(test, [test.titlePath().join(' > '), verdict]));
  runner.on('end', () => console.log(JSON.stringify([...verdicts.values()])));
};
