import { SetBehaviour, type SetLike } from '@example/collections';
import { reactive } from '@vue/reactivity';
import { observable } from 'mobx';
import { runMe, suite } from 'rolecall';

const setSuite = (name: string, create: () => SetLike) =>
  suite(name).with(SetBehaviour).has('set', create, { scope: 'test' });

const BuiltIn = setSuite('Set', () => new Set());
const Mobx = setSuite('MobX', () => observable.set());
const Vue = setSuite('Vue', () => reactive(new Set()));

Mobx.todo('finds an object', 'it keeps an observable copy');
Mobx.todo('lists the very object that was added', 'it keeps an observable copy');
Vue.todo('lists the very object that was added', 'it hands out a proxy');

runMe(BuiltIn, 'Set');
runMe(Mobx, 'MobX set');
runMe(Vue, 'Vue set');
