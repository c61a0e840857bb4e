import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { LevelStore } from './level-store.js';

export const LevelSuite = suite('memory-level')
  .with(StoreBehaviour)
  .has('store', () => new LevelStore(), { scope: 'test', dispose: (store) => store.close() })
  .has('ordered', () => true);

LevelSuite.todo('keeps null', 'put() rejects null');
