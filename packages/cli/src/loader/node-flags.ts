export const EXPOSE_LOADER = '--expose-internals';

/**
 * Node 20 has only `module.register`, which makes every import a round trip to another thread. That was half of a
 * warm worker's time, so workers there hook Node's loader in their own thread. Node 20 no longer changes, and
 * wherever its loader cannot be reached they use `module.register`.
 */
export const LOADER_FLAGS = process.versions.node.startsWith('20.') ? [EXPOSE_LOADER] : [];
