export type { MapLike, SetLike } from './interfaces.js';
export { MapBehaviour } from './map.js';
export { Equality, LiveIteration, Membership, Order, SetBehaviour } from './set.js';
