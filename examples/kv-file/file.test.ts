import { runMe } from 'rolecall';
import { FileSuite } from './suite.js';

runMe(FileSuite);
