import { runMe } from 'rolecall/vitest';
import { KeyvSuite } from './suite.js';

runMe(KeyvSuite);
