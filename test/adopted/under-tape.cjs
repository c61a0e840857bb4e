// `node under-tape.cjs SUITE` prints tape's verdicts as JSON. A subtest's failure counts for its outermost test.
const tape = require('tape');

const verdicts = [];
const outermost = new Map();

tape.createStream({ objectMode: true }).on('data', (row) => {
  if (row.type === 'test' && row.parent !== undefined) outermost.set(row.id, outermost.get(row.parent));
  else if (row.type === 'test') {
    outermost.set(row.id, [row.name, row.skip ? 'skip' : 'pass']);
    verdicts.push(outermost.get(row.id));
  } else if (row.type === 'assert' && !row.ok && !row.todo) outermost.get(row.test)[1] = 'fail';
});
tape.onFinish(() => console.log(JSON.stringify(verdicts)));

require(`./suites/${process.argv[2]}`)(tape);
