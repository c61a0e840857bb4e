export { packageType } from './packages.js';
