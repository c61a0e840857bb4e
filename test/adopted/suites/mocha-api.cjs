// Mocha's API, used rightly and wrongly. Mocha itself says what each verdict is.
const assert = require('node:assert');

const soon = (fn) => setTimeout(fn, 1);
const broken = () => assert.fail('broken');
const log = [];
const logs = (text) => () => void log.push(text);

describe('endings', () => {
  it('returns', () => {});
  it('throws', broken);
  it('throws nothing', () => {
    throw undefined;
  });
  it('resolves', () => new Promise(soon));
  it('rejects with nothing', () => Promise.reject());
  it('calls done', (done) => void soon(done));
  it('calls done with null', (done) => done(null));
  it('calls done with an error', (done) => void soon(() => done(new Error('e'))));
  it('calls done with text', (done) => done('e'));
  it('throws in a callback', (_done) => void soon(broken));
  it('throws in a then', (done) => void Promise.resolve().then(broken).then(done)).timeout(100);
  it('takes done and returns a promise', async (done) => void soon(done));
  it('takes done, returns a promise and never calls it', async (_done) => {}).timeout(20);
  it('hands done to code that reads options', (done) =>
    void soon(() => (done.signal, done.skip, done(new Error('e')))));
  it('is pending');
  it.skip('is skipped', broken);
  xit('has an x', broken);
  specify('is specified', () => {});
  it('twin', () => {});
  it('twin', broken);
});

describe('time limits', function () {
  this.timeout(20);
  it('inherits', (done) => void setTimeout(done, 200));
  it('raises', function (done) {
    this.timeout('1m');
    setTimeout(done, 50);
  });
  it('lifts', function (done) {
    this.timeout(0);
    setTimeout(done, 50);
  });
  it('is chained', (done) => void setTimeout(done, 50)).timeout(60_000);
  it('overruns without yielding', () => {
    for (const end = Date.now() + 40; Date.now() < end;);
  });
  it('reads', function () {
    const limit = this.timeout();
    this.timeout(0).slow(5);
    assert.equal(limit, 20);
  });
});

describe('skips', () => {
  it('from a test', function () {
    this.skip();
    broken();
  });
  it('from an async test', async function () {
    await new Promise(soon);
    this.skip();
    broken();
  });
  it('from a callback', function (_done) {
    soon(() => this.skip());
  });
  describe('from before', () => {
    before(function () {
      this.skip();
    });
    after(logs('after a skip'));
    it('one', broken);
    describe('inner', () => {
      it('two', broken);
    });
  });
  describe('from beforeEach', () => {
    beforeEach(function () {
      if (this.currentTest.title === 'one') this.skip();
    });
    it('one', broken);
    it('two', () => {});
  });
  describe.skip('a group', () => {
    before(broken);
    it('one', broken);
  });
  xcontext('an x group', () => {
    it('one', broken);
  });
});

describe('retries', function () {
  let tries = 0;
  this.retries(2);
  beforeEach(() => void tries++);
  it('passes at the third', function () {
    assert.equal(tries, 3);
    assert.equal(this.test.currentRetry(), 2);
  });
  it('never passes', broken);
  it('counts', function () {
    this.retries(0);
    assert.equal(tries, 7);
  });
});

context('this', function () {
  this.ctx.declared = this.title;
  before(function () {
    this.outer = 1;
  });
  it('is shared', function () {
    assert.equal(this.outer + this.declared, '1this');
    this.fromTest = 2;
  });
  describe('inner', () => {
    beforeEach('a named hook', function () {
      this.inner = this.currentTest.fullTitle();
    });
    it('inherits', function () {
      assert.deepEqual([this.fromTest, this.inner], [2, 'this inner inherits']);
    });
  });
  describe('sibling', () => {
    it('is apart', function () {
      assert.equal(this.inner, undefined);
      assert.equal(this.test.parent.title, 'sibling');
    });
  });
});

describe('the methods of a suite', function () {
  let calls = 0;
  this.beforeAll('titled', () => calls++);
  this.beforeEach(function () {
    calls += this.test.type === 'hook' ? 1 : 0;
  });
  it('add hooks', function () {
    assert.deepEqual([calls, this._runnable.type, this.test.file], [2, 'test', __filename]);
  });
});

describe('retries that come late', function () {
  let tries = 0;
  it('do not count', () => assert.ok(tries++ > 0));
  this.retries(2);
});

describe('a pending suite', function () {
  this.pending = true;
  it('one', broken);
});

describe('a hook sets pending', () => {
  beforeEach(function () {
    this.currentTest.pending = this.currentTest.title === 'one';
  });
  it('one', broken);
  it('two', broken);
});

describe('hooks', () => {
  before(logs('before'));
  before((done) => void soon(() => (log.push('before 2'), done())));
  beforeEach(() => (log.push('each'), logs('a returned function')));
  afterEach(function () {
    log.push(this.currentTest.state);
  });
  afterEach(logs('afterEach 2'));
  after(logs('after'));
  after(logs('after 2'));
  describe('inner', () => {
    before(logs('inner before'));
    beforeEach(logs('inner each'));
    afterEach(logs('inner afterEach'));
    after(logs('inner after'));
    it('fails', broken);
  });
  describe('empty', () => {
    before(logs('never'));
  });
  it('comes first', logs('test'));
});

describe('at last', () => {
  it('has the order', () =>
    assert.equal(
      log.join(),
      'after a skip,before,before 2,each,test,passed,afterEach 2,inner before,each,inner each,inner afterEach,failed,afterEach 2,inner after,after,after 2',
    ));
});
