import { runMe } from 'rolecall/mocha';
import { LevelSuite } from './suite.js';

runMe(LevelSuite);
