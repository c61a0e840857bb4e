import { runMe } from 'rolecall';
import wordListPath from 'word-list';
import { CorpusCheck } from './corpus-check.js';

runMe(CorpusCheck, 'the English word list', { path: wordListPath, atLeast: 250_000 });
