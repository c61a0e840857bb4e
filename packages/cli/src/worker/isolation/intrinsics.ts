import { timers } from 'rolecall/engine/process';

const { getPrototypeOf } = Object;

/** The prototypes that no global and no export leads to, and that a test can reach through an instance. */
export function hiddenPrototypes(): Record<string, object> {
  const timer = timers.setTimeout(() => {});
  timers.clearTimeout(timer);
  const instances = {
    'an array iterator': [].values(),
    'a string iterator': ''[Symbol.iterator](),
    'a Map iterator': new Map().values(),
    'a Set iterator': new Set().values(),
    'a RegExp iterator': ''.matchAll(/(?:)/g),
    'an async function': async () => {},
    'a generator function': function* () {},
    'an async generator function': async function* () {},
    'a generator': function* () {}.prototype as object,
    'an async generator': async function* () {}.prototype as object,
    'a timer': timer,
  };
  return Object.fromEntries(
    Object.entries(instances).map(([name, instance]) => [
      `the prototype of ${name}`,
      getPrototypeOf(instance) as object,
    ]),
  );
}
