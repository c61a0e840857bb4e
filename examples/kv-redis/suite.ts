import { randomUUID } from 'node:crypto';
import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { startRedis } from './redis-server.js';
import { RedisStore } from './redis-store.js';

export const RedisSuite = suite('Redis')
  .with(StoreBehaviour)
  .has('server', startRedis, { scope: 'worker', eager: true, dispose: (server) => server.stop() })
  .has('namespace', () => `${randomUUID()}:`, { scope: 'test' })
  .has('store', (self) => RedisStore.connect(self.server.url, self.namespace), {
    scope: 'test',
    eager: true,
    dispose: (store) => store.close(),
  })
  .has('expires', () => true)
  .has('persistent', () => true);

// Not a todo, which has to fail every time: a repeat needs Redis to resize its table during the listing.
RedisSuite.skip('lists no key twice', 'SCAN may repeat a key');
