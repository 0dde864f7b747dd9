// What PARAMETERS, TABLES and the other statements of classic programs declare.

import { elementary, rangeTable, type Type, UNKNOWN } from '../../model/types/type.js';
import { quoted, type Token } from '../../parsing/token.js';
import type { Expression } from '../syntax/nodes.js';
import type { Instruction } from '../syntax/statements.js';
import { transfer } from './assignments.js';
import { declareObject, sized } from './declarations.js';
import { findType, resolveType } from './names.js';
import { evaluate } from './operands.js';
import { completeType, dataType, likeType, namedType, specType } from './type-specs.js';
import type { Walk } from './walk.js';

function declareOnce(walk: Walk, name: Token, type: Type): void {
  if (!walk.top.variables.has(name.upper))
    walk.within(walk.top, () => declareObject(walk, { keyword: 'DATA', name }, type));
}

function nameOf(node: Expression): Token | undefined {
  if (node.kind === 'substring') return nameOf(node.base);
  if (node.kind !== 'component') return node.kind === 'name' ? node.name : undefined;
  const base = nameOf(node.base);
  return base && { ...base, upper: `${base.upper}-${node.name.upper}` };
}

function evaluateDefaults(walk: Walk, statement: Instruction, type: Type): void {
  for (const { expression } of statement.all('value')) {
    if (!expression) continue;
    evaluate(walk, expression);
    transfer(walk, expression, type, () => quoted((statement.find('name') ?? statement).at));
  }
}

/** For the rules. */
function noteField(statement: Instruction, token: Token | undefined, type: Type): void {
  Object.assign(statement.find('name') ?? {}, { token, type });
}

export function declareParameter(walk: Walk, statement: Instruction): void {
  const field = statement.operand('name');
  const name = field && nameOf(field);
  const stated = statement.find('type');
  const length = field?.kind === 'substring' ? field.length : statement.operand('length');
  if (stated?.spec) stated.type = specType(walk, stated.spec);
  const type = completeType(sized(walk, stated?.type ?? elementary('c'), length, statement.operand('decimals')));
  evaluateDefaults(walk, statement, type);
  noteField(statement, name, type);
  if (name) declareObject(walk, { keyword: 'DATA', name }, type);
}

export function declareRange(walk: Walk, statement: Instruction): void {
  const [name, field] = [statement.token('name'), statement.operand('field')];
  // SAP looks for the name in parentheses only at run time.
  const type =
    field && field.kind !== 'dynamic' ? (statement.kind === 'Ranges' ? likeType : dataType)(walk, field) : UNKNOWN;
  evaluateDefaults(walk, statement, type);
  noteField(statement, name, type);
  const table = { ...rangeTable(type), hasHeaderLine: true };
  const structure = walk.structures.at(-1);
  if (name && structure) structure.type.components.push({ name: name.upper, type: table });
  else if (name) declareObject(walk, { keyword: 'DATA', name }, table);
}

function workAreaType(walk: Walk, statement: Instruction, name: Token): Type {
  const stated = statement.operand('type');
  if (stated) return namedType(walk, stated);
  const table = { ...name, upper: name.upper.replace(/^\*/, '') };
  // A node of a logical database need not be named after its type.
  return statement.find('NODES') ? (findType(walk, table.upper) ?? UNKNOWN) : resolveType(walk, table);
}

export function declareWorkArea(walk: Walk, statement: Instruction): void {
  const name = statement.token('name');
  if (!name) return;
  const type = workAreaType(walk, statement, name);
  noteField(statement, name, type);
  declareOnce(walk, name, type);
  const variable = walk.top.variables.get(name.upper);
  if (variable) variable.isWorkArea = true;
}

/** A text, unless the form names one of SAP's types. */
export function declareLabel(walk: Walk, name: Token, typeName?: string): void {
  if (name.upper.startsWith('TEXT-')) return;
  const type = typeName ? walk.globals.standardType(typeName.toUpperCase()) : elementary('c', Number.NaN);
  walk.within(walk.top, () => declareObject(walk, { keyword: 'DATA', name }, type ?? UNKNOWN));
}

export function declareInfotype(walk: Walk, statement: Instruction): void {
  const number = statement.token('number');
  if (number && !statement.find('name')) declareOnce(walk, { ...number, upper: `P${number.upper}` }, UNKNOWN);
}

/** The fields that list statistics and extracts bring along, such as max_amount and cnt(field). */
export function declareImplied(walk: Walk, statement: Instruction): void {
  const field = statement.token('field')?.upper.split('-')[0];
  const prefix = walk.sentence?.tokens[0]?.upper.slice(0, 3);
  for (const name of field ? [`${prefix}_${field}`] : ['CNT', 'SUM'])
    walk.top.parent?.variables.set(name, { kind: 'variable', name, role: 'data', type: UNKNOWN });
}
