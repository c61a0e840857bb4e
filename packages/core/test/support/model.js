// What the contract says a composition does, worked out from its description alone.

/** Every role once: what a role composes comes before it. */
function rolesInOrder(roles, index, found = new Set()) {
  for (const composed of roles[index].composes)
    if (!found.has(composed)) rolesInOrder(roles, composed, found);
  return found.add(index);
}

/** The events of a run in order, each block's status, and the steps whose errors are reported. */
export function predict({ roles, fixtures }) {
  const trace = [];
  const errors = [];
  const statuses = [];
  /** The built values of every instance, oldest first. */
  let live = [];
  let outcome;
  let hooksFailed = false;

  const happen = (name, fault) => {
    trace.push(name);
    if (fault === 'skip') outcome.skipped = true;
    else if (fault) outcome.failed = true;
    if (fault === 'throw') errors.push(name);
    if (fault === 'throw') outcome.threw = true;
    return fault !== 'throw' && fault !== 'skip';
  };

  /** An instance of a role. The first `bound` of its fixtures are those of the instance around it. */
  const instanceOf = (index, outer, { bound = 0, owner, name } = {}) => {
    const order = [...rolesInOrder(roles, index)].map((each) => roles[each]);
    const path = outer ? `${outer.path}${name} > ` : '';
    return { order, hooks: order.flatMap((role) => role.hooks), outer, bound, owner, path };
  };
  const chainOf = (instance) => (instance ? [...chainOf(instance.outer), instance] : []);
  const holderOf = (instance, index) => (index < instance.bound ? holderOf(instance.outer, index) : instance);
  const valueOf = (instance, index) =>
    live.find((value) => value.index === index && value.holder === holderOf(instance, index));
  const read = (instance, index) => {
    if (valueOf(instance, index)) return true;
    const holder = holderOf(instance, index);
    const { name, fault, reads } = fixtures[index];
    if (!reads.every((other) => read(holder, other))) return false;
    const inputs = reads.map((other) => valueOf(holder, other));
    return happen(`build ${name}`, fault) && live.push({ index, holder, inputs }) > 0;
  };
  const dispose = (instance, scope) => {
    const due = new Set();
    for (const value of live) {
      // A bound fixture has the scope of the outer one, and ends with that scope of its own instance.
      const bound = fixtures[value.index].reads.filter((index) => index < instance.bound);
      const scopes = ['run', ...[value.index, ...bound].map((index) => fixtures[index].scope)];
      const ends = value.holder === instance && scopes.includes(scope);
      if (ends || value.inputs.some((input) => due.has(input))) due.add(value);
    }
    for (const { index } of [...due].reverse())
      happen(`dispose ${fixtures[index].name}`, fixtures[index].disposerFault);
    live = live.filter((value) => !due.has(value));
  };
  const endTestScope = (instance) =>
    chainOf(instance)
      .reverse()
      .forEach((each) => dispose(each, 'test'));

  const hooksAt = ({ hooks }, point, kind, role) =>
    hooks.filter(
      (hook) => hook.point === point && hook.kind === kind && (!hook.own || role.hooks.includes(hook)),
    );
  const run = (hook) => happen(hook.name, hook.fault);
  const all = (list) => list.map(run).every(Boolean);
  const pass = (instance, point, role, centre = () => true) => {
    const of = (kind) => hooksAt(instance, point, kind, role);
    const wrap = ([hook, ...inner]) => {
      if (!hook) return centre();
      const entered = run(hook);
      const inside = (entered || point === 'teardown') && wrap(inner);
      if (entered) trace.push(`leave ${hook.name}`);
      return entered && inside;
    };
    if (point === 'teardown') return [all(of('before')), wrap(of('around')), all(of('after'))];
    const sound = of('before').every(run) && wrap(of('around'));
    return point === 'setup' ? sound && of('after').every(run) : all(of('after'));
  };

  const eagerOf = ({ bound }) =>
    [...fixtures.keys()].filter((index) => index >= bound && fixtures[index].eager);
  const readAll = (instance, indexes) => indexes.every((index) => read(instance, index));

  function runBlock(instance, role, block) {
    let entered = false;
    const enter = ([level, ...inner]) => {
      entered = !level;
      if (entered) return readAll(instance, block.reads) && happen(block.name, block.fault);
      const owner = inner[0]?.owner ?? role;
      if (readAll(level, eagerOf(level))) return pass(level, 'eachTest', owner, () => enter(inner));
      return outcome.failed && all(hooksAt(level, 'eachTest', 'after', owner));
    };
    enter(chainOf(instance));
    if (entered) happen(`cleanup ${block.name}`, block.cleanupFault);
    endTestScope(instance);
  }

  /** `instead` is how every block ends if an instance around this one could not be set up. */
  function runInstance(instance, instead) {
    const whole = (outcome = {});
    const begins = !instead;
    const forRun = eagerOf(instance).filter((index) => fixtures[index].scope === 'run');
    if (begins && !(readAll(instance, forRun) && pass(instance, 'setup')))
      instead = { failed: whole.threw, skipped: true };
    for (const role of instance.order) {
      for (const block of role.blocks) {
        if (block.nest)
          runInstance(instanceOf(block.nest.role, instance, { ...block.nest, owner: role }), instead);
        outcome = instead ?? {};
        if (!instead) runBlock(instance, role, block);
        statuses.push([
          instance.path + block.name,
          outcome.failed ? 'fail' : outcome.skipped ? 'skip' : 'pass',
        ]);
      }
    }
    if (!begins) return;
    outcome = whole;
    pass(instance, 'teardown');
    dispose(instance, 'run');
    endTestScope(instance.outer);
    hooksFailed ||= Boolean(whole.failed);
  }

  runInstance(instanceOf(roles.length - 1));
  return { trace, statuses, errors, ok: !hooksFailed && statuses.every(([, status]) => status !== 'fail') };
}
