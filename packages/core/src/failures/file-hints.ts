// What the engine says of a slip in a declaration names only the symptom. These hints add the remedy.
import type { Failure } from '../events/results.js';
import { wholeLine } from './source-line.js';
import { isTestFile } from './test-files.js';

const DECLARE = "Blocks belong to a class: const Suite = suite('name'); Suite.test('name', (self, t) => …).";

export const NO_DONE =
  'There is no done callback. Make the function async, and await the work or a promise of it.';

/** The remedy for an error that comes of having no DOM, in whatever file. */
export const domHint = ({ message }: Failure): string | undefined =>
  /^(document|window) is not defined$/.test(message)
    ? 'Node has no DOM. Install jsdom and global-jsdom, and run rolecall with --setup global-jsdom/register.'
    : undefined;

const HOOKS: Record<string, string> = {
  beforeEach: "before('eachTest', …)",
  afterEach: "after('eachTest', …)",
  beforeAll: "before('setup', …)",
  afterAll: "after('teardown', …)",
};

function forMissingName(name: string): string | undefined {
  if (/^(runMe|suite|role|capture|quietly)$/.test(name)) return `Import ${name} from 'rolecall'.`;
  if (/^(test|it|describe)$/.test(name)) return `rolecall has no ${name}(). ${DECLARE}`;
  return Object.hasOwn(HOOKS, name) ? `In rolecall this hook is Suite.${HOOKS[name]}.` : undefined;
}

function forTypeError({ message, at }: Failure): string | undefined {
  if (message === 'done is not a function' && isTestFile(at?.file)) return NO_DONE;
  const [, option] = /\.test\.(only|skip|todo) is not a function/.exec(message) ?? [];
  if (option)
    return `It is an option: .test(name, { ${option}: ${option === 'only' ? 'true' : 'reason'} }, (self, t) => …).`;
  const [, hook] = /\.((?:before|after)(?:Each|All)) is not a function/.exec(message) ?? [];
  if (hook) return `In rolecall this hook is .${HOOKS[hook]}.`;
  const [, method] =
    /undefined \(reading '(test|each|before|around|after|skip|todo|has|with|requires)'\)/.exec(message) ?? [];
  // A name in quotes tells a chain from a call such as patterns().test(text).
  const chained = new RegExp(String.raw`(^\s*|\))\.${method}\(($|['"\x60[{A-Z])`);
  return method && at && chained.test(wholeLine(at))
    ? '.test(), .each() and the hooks return nothing, so they cannot be chained. Keep the class in a const, and call each on that.'
    : undefined;
}

/** For an error that no step received, such as one that ended a test file while it loaded. */
export function fileHint(failure: Failure): string | undefined {
  const { name, message } = failure;
  if (name === 'TypeError') return forTypeError(failure);
  const [, missing] =
    /^(\w+) is not defined$/.exec(message) ??
    /'rolecall' does not provide an export named '(\w+)'/.exec(message) ??
    [];
  return missing && (forMissingName(missing) ?? domHint(failure));
}
