// Vitest's API, used rightly and wrongly. Vitest itself says what each verdict is.
const later = (ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));

export default ({ describe, suite, it, expect, beforeAll, beforeEach, afterEach, onTestFinished }) => {
  const broken = () => expect(1).toBe(2);
  const log = [];
  const logs = (text) => () => void log.push(text);

  it('takes the context', (context) => context.expect(context.task.name).toBe('takes the context'));
  it('fails through it', async ({ expect }) => expect(await later()).toBe(1));
  it('does not use it', (_context) => {});
  it('skips', ({ skip }) => (skip(), broken()));
  it('skips on a condition', ({ skip }) => skip(true, 'why'));
  it('does not skip', ({ skip }) => (skip(false), broken()));
  it('is soft', () => (expect.soft(1).toBe(2), expect.soft(1).not.toBe(1), void log.push('soft')));
  it('is soft and passes', () => expect.soft(Promise.resolve(1)).resolves.toBe(1));
  it('is soft and rejects', () => expect.soft(Promise.resolve(1)).resolves.toBe(2));
  it('miscounts', () => expect.assertions(1));
  it('counts', () => (expect.assertions(1), expect(1).toBe(1)));
  it.skipIf(true)('skipIf', broken);
  it.skipIf(false)('not skipIf', broken);
  it.runIf(false)('runIf', broken);
  it.fails('fails', broken);
  it.fails('fails, but passes', () => {});
  it.todo('todo');
  it('has no function');
  it('has a skip option', { skip: true }, broken);
  it('has a timeout option', { timeout: 10 }, () => later(200));
  it('has a timeout', () => later(200), 10);
  let tries = 0;
  it('retries', { retry: 2 }, () => expect(++tries).toBe(3));
  it('repeats', { repeats: 2 }, () => void tries++);
  it('has repeated', () => expect(tries).toBe(6));
  it.for([
    [1, 1],
    [1, 2],
  ])('for %i %i', ([a, b], { expect }) => expect(a).toBe(b));
  it.each([[1]])('each %i', (_row, more) => expect(more).toBeUndefined());
  it.sequential.skipIf(false).each([1])('chained %i', broken);

  it('does not await', () => void expect(later(30)).resolves.toBe(2));
  it('does not await, and passes', () => void expect(later(30)).resolves.toBeUndefined());
  it('is not blamed for it', () => later(60));
  it('catches a matcher', () => expect(expect(later()).resolves.toBe(2)).rejects.toThrow());
  it('chains as chai does', () => expect([1]).to.be.an('array').and.to.include.members([1]));
  it('fails as chai does', () => expect([1]).to.have.length.above(1));
  it('has asymmetric matchers', () =>
    expect({ a: [1], b: 2 }).toEqual(expect.objectContaining({ a: expect.arrayContaining([1]) })));
  it('has a custom matcher', () => {
    expect.extend({ toBeOne: (value) => ({ pass: value === 1, message: () => 'not one' }) });
    expect(1).toBeOne();
  });
  it('has meta', { meta: { a: 1 } }, () => {});
  let counted = 0;
  it('has a retry count', { retry: { count: 1 } }, () => expect(++counted).toBe(2));
  let signal;
  it('is aborted', { timeout: 10 }, (context) => (({ signal } = context), later(200)));
  it('has been aborted', () => expect(signal.aborted).toBe(true));

  describe('its argument', (test) => void test('is test', broken));
  describe('a hook fails', () => (beforeEach(broken), void it.fails('as expected', () => {})));
  describe('a group that fails', { fails: true }, () => void it('one', broken));
  it.describe('members of it', () => (it.beforeEach(broken), void it('one', () => {})));
  describe('a hook returns a matcher', () => (beforeEach(() => expect(1).toBe(1)), void it('one', () => {})));
  describe('hooks have their own limit', { timeout: 20 }, () => {
    beforeAll(() => later(40));
    beforeEach(() => later(40));
    it('one', { timeout: 5000 }, () => {});
  });
  describe('a later constant', () => void it(declaredBelow, () => {}));
  const declaredBelow = 'is read';
  describe('async', async () => {
    await later();
    it('one', () => {});
    describe('inner', async () => (await later(), void it('two', broken)));
  });
  suite('options', { timeout: 10 }, () => void it('inherits', () => later(200)));
  describe.skipIf(true)('skipped', () => void it('one', broken));
  describe('an extended context', () => {
    beforeEach((context) => void (context.extra = 1));
    it('has it', ({ extra }) => expect(extra).toBe(1));
  });
  describe('order', () => {
    beforeAll(() => logs('returned by beforeAll'));
    beforeEach(() => logs('returned'));
    afterEach(logs('a'));
    afterEach(logs('b'));
    it('one', ({ onTestFailed }) => (
      onTestFinished(logs('finished')),
      onTestFailed(logs('failed')),
      broken()
    ));
  });
  it('has the order', () =>
    expect(log.join()).toBe('soft,b,a,returned,finished,failed,returned by beforeAll'));
};
