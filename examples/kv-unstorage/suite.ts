import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { UnstorageStore } from './unstorage-store.js';

export const UnstorageSuite = suite('unstorage')
  .with(StoreBehaviour)
  .has('store', () => new UnstorageStore(), { scope: 'test' });

UnstorageSuite.todo('keeps strings that look like JSON', 'it reads "42" back as 42');
UnstorageSuite.todo('tells keys apart by punctuation', 'it turns / into : and cuts at ?');
