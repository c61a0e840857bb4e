const { StoreBehaviour } = require('@example/kv/behaviour');
const { suite } = require('rolecall');
const { LruStore } = require('./lru-store.js');

const LruSuite = suite('lru-cache')
  .with(StoreBehaviour)
  .has('store', () => new LruStore(), { scope: 'test' })
  .has('expires', () => true);

LruSuite.todo('keeps a copy of a value', 'it holds values by reference');

module.exports = { LruSuite };
