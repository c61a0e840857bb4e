const levelSuite = require('abstract-level/test');
const { MemoryLevel } = require('memory-level');

/** It claims to have every key, and gives many values in the wrong order. */
class BrokenLevel extends MemoryLevel {
  async _has() {
    return true;
  }

  async _getMany(keys, options) {
    return (await super._getMany(keys, options)).toReversed();
  }
}

const Level = process.env.BROKEN ? BrokenLevel : MemoryLevel;
module.exports = (test) => levelSuite({ test, factory: (options) => new Level(options) });
