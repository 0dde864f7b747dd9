export { standardType } from './definitions.js';
