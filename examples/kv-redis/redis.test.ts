import { runMe } from 'rolecall/node-test';
import { RedisSuite } from './suite.js';

runMe(RedisSuite);
