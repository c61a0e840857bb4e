// `node adopt.js SUITE` runs a suite as a role, and prints its result as JSON.
import { capture } from 'rolecall';
import { fromDescribe, fromTape } from 'rolecall/adopt';

const name = process.argv[2];
const load = () => import(`./suites/${name}`);

async function adopt() {
  if (/^(tape|level)/.test(name)) return fromTape(name, (await load()).default);
  const Role = await fromDescribe(name, async (api) => (await load()).default?.call?.(undefined, api));
  if (name === 'aplus.cjs') Role.defaults({ unhandledRejections: 'ignore' });
  return Role;
}

console.log(JSON.stringify(await capture(await adopt())));
