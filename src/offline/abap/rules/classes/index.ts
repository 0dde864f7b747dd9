import { instanceNeeded, interfaceHasNoCode, memberIsVisible, objectIsConstructed } from './access.js';
import {
  constructorDeclaration,
  constructorIsNotCalled,
  constructorRunsInOrder,
  superclassIsConstructed,
} from './constructors.js';
import { classCanBeCreated, objectFitsReference } from './creation.js';
import { publicTypesAreGlobal, sectionOrder, sectionShowsNothingHidden, testAttributes } from './definitions.js';
import { eventIsRaisedByOwner, handlerFitsEvent, registrationFitsEvent } from './events.js';
import {
  abstractHasNoBody,
  commentsAreStored,
  interfaceMethodExists,
  methodsAreImplemented,
} from './implementations.js';
import {
  inheritedBodyNeedsRedefinition,
  inheritedNameIsTaken,
  redefinitionHasOriginal,
  superCallsOriginal,
  superclassAllowed,
} from './inheritance.js';
import { aliasHasTarget, interfaceCanBeAdded } from './interfaces.js';
import { interfaceMethodIsNotDeclared, methodAddition } from './methods.js';
import { fixtureHasItsForm, seamsAndInjections } from './tests.js';
import {
  announcementIsGlobal,
  classIsUsable,
  classNameIsItsOwn,
  friendsAreKnown,
  programHasLocalClasses,
} from './uses.js';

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
  commentsAreStored,
  superclassAllowed,
  redefinitionHasOriginal,
  inheritedNameIsTaken,
  superCallsOriginal,
  methodAddition,
  handlerFitsEvent,
  registrationFitsEvent,
  classIsUsable,
  friendsAreKnown,
  fixtureHasItsForm,
  seamsAndInjections,
  sectionShowsNothingHidden,
  constructorRunsInOrder,
  interfaceMethodIsNotDeclared,
  eventIsRaisedByOwner,
  classNameIsItsOwn,
  programHasLocalClasses,
  announcementIsGlobal,
  inheritedBodyNeedsRedefinition,
];
