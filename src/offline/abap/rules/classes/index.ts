import { instanceNeeded, interfaceHasNoCode, memberIsVisible, objectIsConstructed } from './access.js';
import { constructorDeclaration, constructorIsNotCalled, superclassIsConstructed } from './constructors.js';
import { classCanBeCreated, objectFitsReference } from './creation.js';
import {
  aliasHasTarget,
  interfaceCanBeAdded,
  publicTypesAreGlobal,
  sectionOrder,
  testAttributes,
} from './definitions.js';
import { abstractHasNoBody, interfaceMethodExists, methodsAreImplemented } from './implementations.js';
import { inheritedNameIsTaken, redefinitionHasOriginal, superCallsOriginal, superclassAllowed } from './inheritance.js';
import { interfaceMethodIsNotDeclared, methodAddition } from './methods.js';

export const CLASSES_RULES = [
  memberIsVisible,
  instanceNeeded,
  interfaceHasNoCode,
  objectIsConstructed,
  constructorDeclaration,
  constructorIsNotCalled,
  superclassIsConstructed,
  classCanBeCreated,
  objectFitsReference,
  testAttributes,
  sectionOrder,
  interfaceCanBeAdded,
  aliasHasTarget,
  publicTypesAreGlobal,
  methodsAreImplemented,
  abstractHasNoBody,
  interfaceMethodExists,
  superclassAllowed,
  redefinitionHasOriginal,
  inheritedNameIsTaken,
  superCallsOriginal,
  methodAddition,
  interfaceMethodIsNotDeclared,
];
