// What the contract says a composition does, worked out from its description alone.

/** Every role once: what a role composes comes before it. */
export function rolesInOrder(roles, index = roles.length - 1, found = new Set()) {
  for (const composed of roles[index].composes)
    if (!found.has(composed)) rolesInOrder(roles, composed, found);
  return found.add(index);
}

/** The events of a run in order, each block's status, and the steps whose errors are reported. */
export function predict({ roles, fixtures }) {
  const order = [...rolesInOrder(roles)].map((index) => roles[index]);
  const hooks = order.flatMap((role) => role.hooks);
  const trace = [];
  const errors = [];
  const statuses = [];
  /** The built fixtures, oldest first. */
  let live = [];
  let outcome;

  const happen = (name, fault) => {
    trace.push(name);
    if (fault === 'skip') outcome.skipped = true;
    else if (fault) outcome.failed = true;
    if (fault === 'throw') errors.push(name);
    return fault !== 'throw' && fault !== 'skip';
  };
  const read = (fixture) => {
    if (live.includes(fixture)) return true;
    if (!fixture.reads.every((index) => read(fixtures[index]))) return false;
    return happen(`build ${fixture.name}`, fixture.fault) && live.push(fixture) > 0;
  };
  const dispose = (isDue) => {
    const due = new Set();
    for (const fixture of live)
      if (isDue(fixture) || fixture.reads.some((index) => due.has(fixtures[index]))) due.add(fixture);
    for (const { name, disposerFault } of [...due].reverse()) happen(`dispose ${name}`, disposerFault);
    live = live.filter((fixture) => !due.has(fixture));
  };
  const pass = (point, role, centre = () => true) => {
    const of = (kind) =>
      hooks.filter(
        (hook) => hook.point === point && hook.kind === kind && (!hook.own || role.hooks.includes(hook)),
      );
    const run = (hook) => happen(hook.name, hook.fault);
    const all = (list) => list.map(run).every(Boolean);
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

  const eager = fixtures.filter((fixture) => fixture.eager);
  const whole = (outcome = {});
  const isSetUp = eager.filter(({ scope }) => scope === 'run').every(read) && pass('setup');
  const threw = errors.length > 0;
  for (const role of order) {
    for (const block of role.blocks) {
      outcome = isSetUp ? {} : { failed: threw, skipped: true };
      let entered = false;
      const centre = () => {
        entered = true;
        return block.reads.every((index) => read(fixtures[index])) && happen(block.name, block.fault);
      };
      if (isSetUp && eager.every(read)) pass('eachTest', role, centre);
      else if (isSetUp && outcome.failed) {
        for (const hook of hooks)
          if (hook.point === 'eachTest' && hook.kind === 'after' && (!hook.own || role.hooks.includes(hook)))
            happen(hook.name, hook.fault);
      }
      if (entered) happen(`cleanup ${block.name}`, block.cleanupFault);
      if (isSetUp) dispose(({ scope }) => scope === 'test');
      statuses.push([block.name, outcome.failed ? 'fail' : outcome.skipped ? 'skip' : 'pass']);
    }
  }
  outcome = whole;
  pass('teardown');
  dispose(() => true);
  return { trace, statuses, errors, ok: !whole.failed && statuses.every(([, status]) => status !== 'fail') };
}
