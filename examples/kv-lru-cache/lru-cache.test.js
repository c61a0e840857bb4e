const { runMe } = require('rolecall/jest');
const { LruSuite } = require('./suite.js');

runMe(LruSuite);
