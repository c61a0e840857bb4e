// t.capture, t.captureFn and t.intercept.
import { show } from '../engine.js';
import type { Access, Call, Recording, Spies } from './types.js';

function check(holds: boolean, method: string, wanted: string, value: unknown): void {
  if (!holds) throw new TypeError(`t.${method}() takes ${wanted}, and got ${show(value)}.`);
}

function checkMember(method: string, object: unknown, key: unknown): void {
  check(Object(object) === object, method, 'an object first', object);
  check(typeof key === 'string' || typeof key === 'symbol', method, 'a string or a symbol second', key);
}

function spy(original: Function | undefined, calls: Call[]): (...args: unknown[]) => unknown {
  return function (this: {}, ...args) {
    try {
      const returned: unknown = original?.apply(this, args);
      calls.push({ args, receiver: this, returned });
      return returned;
    } catch (error) {
      calls.push({ args, receiver: this, threw: true });
      throw error;
    }
  };
}

/** Makes the spies of one test. Each replacement is undone through `teardown`. */
export function spies(teardown: (restore: () => void) => void): Spies {
  function replace<Entry>(
    object: object,
    key: PropertyKey,
    replacement: PropertyDescriptor,
    entries: Entry[],
  ): Recording<Entry> {
    const original = Object.getOwnPropertyDescriptor(object, key);
    const restore = (): void =>
      void (original ? Object.defineProperty(object, key, original) : Reflect.deleteProperty(object, key));
    const { configurable = true, enumerable = true, writable = true } = original ?? {};
    const attributes = { configurable, enumerable, ...('value' in replacement && { writable }) };
    Object.defineProperty(object, key, { ...attributes, ...replacement });
    teardown(restore);
    return Object.assign(() => entries.splice(0), { restore });
  }

  return {
    capture(object, method, implementation) {
      checkMember('capture', object, method);
      const isUsable = implementation === undefined || typeof implementation === 'function';
      check(isUsable, 'capture', 'a function third', implementation);
      const calls: Call[] = [];
      return replace(object, method, { value: spy(implementation, calls) }, calls);
    },

    captureFn(original) {
      check(typeof original === 'function', 'captureFn', 'a function', original);
      const calls: Call[] = [];
      return Object.assign(spy(original, calls) as () => ReturnType<typeof original>, { calls });
    },

    intercept(object, property, descriptor = {}, strict = true) {
      checkMember('intercept', object, property);
      check(typeof descriptor === 'object' && descriptor !== null, 'intercept', 'a descriptor', descriptor);
      const isAccessor = 'get' in descriptor || 'set' in descriptor;
      const isMixed = isAccessor && ('value' in descriptor || 'writable' in descriptor);
      check(!isMixed, 'intercept', 'either a value or accessors', descriptor);
      const isFixed = 'configurable' in descriptor && !descriptor.configurable;
      check(!isFixed, 'intercept', 'a configurable descriptor', descriptor);
      check(typeof strict === 'boolean', 'intercept', 'true or false fourth', strict);

      const accesses: Access[] = [];
      let value: unknown = descriptor.value;
      const recorded = (type: Access['type'], receiver: unknown, args: unknown[], act: () => unknown) => {
        try {
          const result = act();
          accesses.push({ type, success: true, value: type === 'get' ? result : args[0], args, receiver });
          return result;
        } catch (error) {
          accesses.push({ type, success: false, threw: true, args, receiver } as Access);
          throw error;
        }
      };
      const accessors: PropertyDescriptor = {
        // tape inverts this attribute, and a suite can see that.
        enumerable: !descriptor.enumerable,
        get() {
          return recorded('get', this, [], () => (descriptor.get ? descriptor.get.call(this) : value));
        },
        set(next: unknown) {
          if (isAccessor || descriptor.writable) {
            recorded('set', this, [next], () =>
              descriptor.set ? descriptor.set.call(this, next) : (value = next),
            );
            return;
          }
          accesses.push({ type: 'set', success: false, value, args: [next], receiver: this });
          if (strict) throw new TypeError(`Cannot assign to read only property ${show(property)}.`);
        },
      };
      return replace(object, property, accessors, accesses);
    },
  };
}
