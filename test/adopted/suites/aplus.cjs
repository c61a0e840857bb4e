module.exports = () => require('promises-aplus-tests').mocha(require('./promise-adapter.cjs'));
