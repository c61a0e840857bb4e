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
