import keyvTestSuite from '@keyv/test-suite';
import Keyv from 'keyv';

/** It claims to have deleted every key. */
class BrokenStore extends Map {
  delete(key) {
    super.delete(key);
    return true;
  }
}

const store = process.env.BROKEN ? new BrokenStore() : new Map();
export default (api) => keyvTestSuite(api, Keyv, () => store);
