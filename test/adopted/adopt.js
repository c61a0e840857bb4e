// `node adopt.js SUITE` runs a suite as a role, and prints its result as JSON on stderr.
import { runMe } from 'rolecall';
import { fromDescribe, fromTape } from 'rolecall/adopt';

const name = process.argv[2];
const load = () => import(`./suites/${name}`);

async function adopt() {
  if (/^(tape|level)/.test(name)) return fromTape(name, (await load()).default);
  const Role = await fromDescribe(name, async (api) => (await load()).default?.call?.(undefined, api));
  if (name === 'aplus.cjs') Role.defaults({ unhandledRejections: 'ignore' });
  return Role;
}

process.stderr.write(`${JSON.stringify(await runMe(await adopt()))}\n`);
