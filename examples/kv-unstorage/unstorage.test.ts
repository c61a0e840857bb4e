import { runMe } from 'rolecall/bun';
import { UnstorageSuite } from './suite.js';

runMe(UnstorageSuite, 'unstorage');
