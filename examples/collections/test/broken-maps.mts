class AnyMap extends Map<unknown, unknown> {}

/** Maps with one fault each, and the blocks that must notice it. All but the first only a nested block can see. */
export const BROKEN_MAPS: { fault: string; caughtBy: string[]; Broken: typeof AnyMap }[] = [
  {
    fault: 'takes an undefined value for a missing key',
    caughtBy: ['has a key whose value is undefined'],
    Broken: class extends AnyMap {
      has(key: unknown) {
        return this.get(key) !== undefined;
      }
    },
  },
  {
    fault: 'compares keys with ===',
    caughtBy: ['keys > finds NaN'],
    Broken: class extends AnyMap {
      has(key: unknown) {
        return [...this.keys()].some((found) => found === key);
      }
    },
  },
  {
    fault: 'compares keys by their text',
    caughtBy: ['keys > tells a number from its text', 'keys > tells two objects that look alike apart'],
    Broken: class extends AnyMap {
      has(key: unknown) {
        return [...this.keys()].map(String).includes(String(key));
      }
    },
  },
  {
    fault: 'always says that it deleted',
    caughtBy: ['keys > says whether it deleted'],
    Broken: class extends AnyMap {
      delete(key: unknown) {
        super.delete(key);
        return true;
      }
    },
  },
  {
    fault: 'moves a key that is set again',
    caughtBy: ['keys > leaves a repeat in its place'],
    Broken: class extends AnyMap {
      set(key: unknown, value: unknown) {
        this.delete(key);
        return super.set(key, value);
      }
    },
  },
  {
    fault: 'lists a copy of its keys',
    caughtBy: ['keys > reaches a value added meanwhile', 'keys > ends once it is cleared'],
    Broken: class extends AnyMap {
      keys() {
        return new Map(this).keys();
      }
    },
  },
];
