// Our loader needs two flags: one to answer `import()`, and one to ask Node's resolver. They go in NODE_OPTIONS,
// which the worker then puts back, so that neither `process.execArgv` nor a test's threads and children show them.
import vm from 'node:vm';

const FLAGS = '--experimental-vm-modules --experimental-import-meta-resolve';
/** What NODE_OPTIONS was, as JSON. */
const ORIGINAL = '_ROLECALL_NODE_OPTIONS';

export function withOwnLoaderFlags(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const given = env['NODE_OPTIONS'];
  return { ...env, NODE_OPTIONS: `${given ?? ''} ${FLAGS}`, [ORIGINAL]: JSON.stringify(given ?? null) };
}

/** Returns whether this worker was started with them. */
export function hideOwnLoaderFlags(): boolean {
  const { env } = process;
  if (env[ORIGINAL] === undefined) return false;
  const given = JSON.parse(env[ORIGINAL]) as string | null;
  delete env[ORIGINAL];
  if (given === null) delete env['NODE_OPTIONS'];
  else env['NODE_OPTIONS'] = given;
  if (!`${given} ${process.execArgv}`.includes('--experimental-vm-modules'))
    for (const name of ['Module', 'SourceTextModule', 'SyntheticModule']) Reflect.deleteProperty(vm, name);
  return true;
}
