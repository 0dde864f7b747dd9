// Entities and types are made of each other, so one module builds both.
export { entityOf } from '../dictionary/types.js';
