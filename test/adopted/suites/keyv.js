import keyvTestSuite from '@keyv/test-suite';
import Keyv from 'keyv';

const entries = new Map();

/** Its instances share their entries, as the clients of one database do. */
class Store {
  opts = {};
  get = async (key) => entries.get(key);
  set = async (key, value) => void entries.set(key, value);
  delete = async (key) => entries.delete(key);

  async clear() {
    for (const key of entries.keys()) if (key.startsWith(`${this.namespace}:`)) entries.delete(key);
  }
}

/** It claims to have deleted every key. */
class BrokenStore extends Store {
  delete = async (key) => entries.delete(key) || true;
}

export default (api) =>
  keyvTestSuite(api, Keyv, () => (process.env.BROKEN ? new BrokenStore() : new Store()));
