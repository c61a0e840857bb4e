// Jest's API, used rightly and wrongly. Jest itself says what each verdict is.
const soon = (fn) => setTimeout(fn, 1);
const broken = () => expect(1).toBe(2);
const log = [];
const logs = (text) => () => void log.push(text);

test('passes', () => expect({ a: 1, b: undefined }).toEqual({ a: expect.any(Number) }));
test('fails', broken);
test('resolves', () => expect(Promise.resolve(1)).resolves.toBe(2));
test('done', (done) => void soon(done));
test('done with an error', (done) => void soon(() => done(new Error('e'))));
test('times out', () => new Promise((resolve) => setTimeout(resolve, 200)), 10);
test('counts', () => (expect.assertions(1), void expect(1).toBe(1)));
test('miscounts', () => (expect.assertions(2), void expect(1).toBe(1)));
test('has none', () => void expect.hasAssertions());
test('starts a new count', () => {});
test.skip('skip', broken);
xtest('x', broken);
test.todo('todo');
test.failing('failing', broken);
test.failing('failing, but passes', () => {});
test(
  function named() {},
  () => {},
);

test.each([
  [1, 1, 2],
  [1, 2, 4],
])('%i + %d is %s, row %#, 100%%', (a, b, sum) => expect(a + b).toBe(sum));
test.each([{ a: { b: 'x' } }])('$a.b at $#', ({ a }) => expect(a.b).toBe('x'));
test.each([1, 2])('row %j with done', (row, done) => void soon(() => done(row === 2 && new Error('e'))));
test.each`
  a    | b
  ${1} | ${1}
  ${1} | ${2}
`('$a is $b', ({ a, b }) => expect(a).toBe(b));
test.skip.each([1])('skipped row %i', broken);
test.failing.each([1])('failing row %i', broken);
describe.each(['x', 'y'])('group %s', (letter) => {
  it('is x', () => expect(letter).toBe('x'));
});

test('returns a value', () => 1);
test('takes done and is async', async (done) => done());
describe('afterEach counts', () => {
  afterEach(() => expect(1).toBe(1));
  it('one', () => expect.assertions(1));
  it('none', () => expect.assertions(0));
});
describe('afterEach wants an assertion', () => {
  afterEach(() => expect.hasAssertions());
  it('none', () => {});
});
describe('this', () => {
  beforeEach(function () {
    this.count = (this.count ?? 0) + 1;
  });
  for (const number of [1, 2]) {
    it(`is new for test ${number}`, function () {
      expect(this.count).toBe(1);
    });
  }
});

describe('beforeAll fails', () => {
  beforeAll(broken);
  afterAll(logs('cleaned'));
  it('one', () => {});
  it('two', () => {});
});
describe('beforeEach fails', () => {
  beforeEach(broken);
  afterEach(logs('cleaned each'));
  it('one', logs('never'));
});
describe('afterEach fails', () => {
  afterEach(broken);
  it('one', () => {});
});
describe('a hook times out', () => {
  beforeEach((_done) => {}, 10);
  it('one', () => {});
});
describe('order', () => {
  afterEach(logs('a'));
  afterEach(logs('b'));
  describe('inner', () => {
    it('first', logs('first'));
  });
  it('second', logs('second'));
});
test('has the order', () => expect(log.join()).toBe('cleaned,cleaned each,first,a,b,second,a,b'));
