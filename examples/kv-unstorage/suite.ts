import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { UnstorageStore } from './unstorage-store.js';

export const UnstorageSuite = suite('unstorage')
  .with(StoreBehaviour)
  .has('store', () => new UnstorageStore(), { scope: 'test' });

UnstorageSuite.knownFailures(new URL('known-failures.json', import.meta.url));
