// Statements with a form. Most operands are resolved by their kind; a few statements have a step of their own.
import type { FormName } from '../syntax/forms/index.js';
import type { Instruction } from '../syntax/statements.js';
import { evaluateOperands } from './captures.js';
import {
  addAlias,
  addInterface,
  addLocalFriends,
  announceClass,
  beginDefinition,
  beginImplementation,
  beginSection,
} from './classes.js';
import {
  callFunction,
  callMethod,
  catchInto,
  createObject,
  perform,
  raiseEvent,
  raiseException,
  setHandler,
} from './invocations.js';
import { enterMethod } from './procedures.js';
import { resolveUsed } from './repository.js';
import {
  declareImplied,
  declareInfotype,
  declareParameter,
  declareRange,
  declareWorkArea,
} from './selection-screens.js';
import { assignSymbol, bindGroups, getReference, move, resolveLevel, resolveOrder, returnValue } from './steps.js';
import { includeComponents } from './structures.js';
import type { Walk } from './walk.js';

type Step = (walk: Walk, statement: Instruction) => void;

/** These take the place of the usual resolution. */
const INSTEAD: Partial<Record<FormName, Step>> = {
  ClassDefinition: beginDefinition,
  Interface: beginDefinition,
  ClassDeferred: announceClass,
  InterfaceDeferred: announceClass,
  ClassLocalFriends: addLocalFriends,
  ClassImplementation: beginImplementation,
  Section: beginSection,
  InterfaceDef: addInterface,
  Aliases: addAlias,
  MethodImplementation: enterMethod,
  IncludeType: includeComponents,
  Parameter: declareParameter,
  SelectOption: declareRange,
  Ranges: declareRange,
  Tables: declareWorkArea,
  Move: move,
  Return: returnValue,
};

/** These follow it. */
const AFTERWARDS: Partial<Record<FormName, Step>> = {
  Loop: bindGroups,
  Assign: assignSymbol,
  GetReference: getReference,
  Sort: resolveOrder,
  At: resolveLevel,
  CallMethod: callMethod,
  CallBadi: callMethod,
  CallFunction: callFunction,
  Receive: callFunction,
  Perform: perform,
  ExecSql: perform,
  CreateObject: createObject,
  Raise: raiseException,
  RaiseEvent: raiseEvent,
  SetHandler: setHandler,
  Catch: catchInto,
  Cleanup: catchInto,
  WhenType: catchInto,
  MethodImplementation: resolveUsed,
  Infotypes: declareInfotype,
  Statistics: declareImplied,
  Summing: declareImplied,
  FieldGroup: declareImplied,
};

export function walkInstruction(walk: Walk, statement: Instruction): void {
  (INSTEAD[statement.kind] ?? evaluateOperands)(walk, statement);
  AFTERWARDS[statement.kind]?.(walk, statement);
}
