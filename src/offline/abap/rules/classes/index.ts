import { classCanBeCreated, instanceNeeded, memberIsVisible } from './access.js';
import { interfaceMethodExists, methodsAreImplemented } from './implementations.js';
import { redefinitionHasOriginal, superclassAllowed } from './inheritance.js';

export const CLASSES_RULES = [
  memberIsVisible,
  instanceNeeded,
  classCanBeCreated,
  methodsAreImplemented,
  interfaceMethodExists,
  superclassAllowed,
  redefinitionHasOriginal,
];
