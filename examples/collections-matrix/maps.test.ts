import { MapBehaviour, type MapLike } from '@example/collections';
import { reactive } from '@vue/reactivity';
import { observable } from 'mobx';
import QuickLRU from 'quick-lru';
import { runMe, suite } from 'rolecall';

const mapSuite = (name: string, create: () => MapLike) =>
  suite(name).with(MapBehaviour).has('map', create, { scope: 'test' });

const BuiltIn = mapSuite('Map', () => new Map());
const Mobx = mapSuite('MobX', () => observable.map());
const Vue = mapSuite('Vue', () => reactive(new Map()));
const Lru = mapSuite('quick-lru', () => new QuickLRU({ maxSize: 100 }));

Mobx.todo('gets the very object that was set', 'it keeps an observable copy of a value');
Vue.todo(/the very object/, 'it hands out a proxy of a key or a value');

runMe(BuiltIn, 'Map');
runMe(Mobx, 'MobX map');
runMe(Vue, 'Vue map');
runMe(Lru, 'quick-lru');
