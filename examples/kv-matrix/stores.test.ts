import { FileSuite } from '@example/kv-file/suite';
import { KeyvSuite } from '@example/kv-keyv/suite';
import { LevelSuite } from '@example/kv-level/suite';
import { LruSuite } from '@example/kv-lru-cache/suite';
import { RedisSuite } from '@example/kv-redis/suite';
import { UnstorageSuite } from '@example/kv-unstorage/suite';
import { runMe } from 'rolecall';

// Each run is a column, headed by its description.
runMe(FileSuite, 'files');
runMe(LruSuite, 'lru-cache');
runMe(KeyvSuite, 'Keyv');
runMe(UnstorageSuite, 'unstorage');
runMe(LevelSuite, 'memory-level');
runMe(RedisSuite, 'Redis');
