import { MapBehaviour, SetBehaviour } from '@example/collections';
import { capture, runMe, suite } from 'rolecall';
import { BROKEN_MAPS } from './broken-maps.mjs';

const Sets = suite('Set')
  .with(SetBehaviour)
  .has('set', () => new Set(), { scope: 'test' });
const Maps = suite('Map')
  .with(MapBehaviour)
  .has('map', () => new Map(), { scope: 'test' });

const Proof = suite('broken maps');

Proof.each(
  BROKEN_MAPS,
  (row) => `catches a map that ${row.fault}`,
  async (_, t, { Broken, caughtBy }) => {
    const { blocks } = await capture(Maps.has('map', () => new Broken()));
    const failed = blocks.filter((block) => block.status === 'fail').map((block) => block.name);
    t.deepEqual(failed, caughtBy, 'these blocks fail, and no others');
  },
);

runMe(Sets);
runMe(Maps);
runMe(Proof);
