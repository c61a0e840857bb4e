import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { KeyvStore } from './keyv-store.js';

export const KeyvSuite = suite('Keyv')
  .with(StoreBehaviour)
  .has('store', () => new KeyvStore(), { scope: 'test' })
  .has('expires', () => true);

KeyvSuite.todo('keeps fields of any name', 'it calls any field named toJSON');
