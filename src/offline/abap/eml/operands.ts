// Whether a value has the derived type that its position asks for.

import type { BehaviorNode } from '../../behavior/behavior.js';
import { compatible, isNo } from '../../model/types/compatibility.js';
import { isFlat, isGeneric, isOpen } from '../../model/types/families.js';
import { typeText } from '../../model/types/printing.js';
import { type Component, componentOf, type Structure, type Type } from '../../model/types/type.js';
import { quoted, type Span } from '../../parsing/token.js';
import { defineRule } from '../rules/rule.js';
import { keyExists } from '../rules/tables/keys.js';
import { type Expression, typeOf } from '../syntax/nodes.js';
import { evaluateTarget } from '../walk/assignments.js';
import { evaluate } from '../walk/operands.js';
import type { Walk } from '../walk/walk.js';
import { EML } from './explanations.js';
import { draftMark, originOf, type Piece, preliminaryId } from './rows.js';

/** Components that a row has or lacks in every release. Types fit by position, so %cid may stand for %cid_ref. */
const TELLING = [/^%CID/, /^%CONTROL$/, /^%PARAM$/, /^%TARGET$/, /^%FAIL$/, /^%MSG$/];
/** A row with one of these is deep, so it converts to no other. */
const DEEP = /^%(CID|CID_REF|MSG)$/;

function fieldsOf({ components }: Structure): Component[] {
  return components.filter(({ name }) => name[0] !== '%');
}

function has({ components }: Structure, sign: RegExp): boolean {
  return components.some(({ name }) => sign.test(name));
}

function differs(actual: Type | undefined, formal: Type | undefined): boolean {
  if (!actual || !formal || isOpen(actual) || isOpen(formal) || actual.kind === 'generic') return false;
  if (actual.kind === 'table' && formal.kind === 'table') return differs(actual.row, formal.row);
  if (actual.kind !== 'structure' || formal.kind !== 'structure')
    return actual.kind !== formal.kind || (actual.kind === 'elementary' && isNo(compatible(actual, formal)));
  // The rows of the dynamic forms are known in part, but each has references and a name of its own.
  if (formal.name?.startsWith('ABP_BEHV_') && formal.open)
    return actual.name?.startsWith('ABP_BEHV_') ? actual.name !== formal.name : isFlat(actual) === true;
  if (actual.open || formal.open) return false;
  if (!actual.hasUnknownLayout) {
    const isPlain = actual.components.every(({ type }) => type.kind === 'elementary');
    const isNested = formal.components.some(({ type }) => /^(structure|table|object_reference)$/.test(type.kind));
    const most =
      formal.components.length + (formal.groups ?? []).filter(({ type }) => type.kind !== 'structure').length;
    const { length } = actual.components;
    return !has(actual, /^%/) && (length < formal.components.length || (isPlain && (isNested || length > most)));
  }
  const [own, wanted] = [fieldsOf(actual), fieldsOf(formal)];
  return (
    own.length !== wanted.length ||
    TELLING.some((sign) => has(actual, sign) !== has(formal, sign)) ||
    own.some(({ type }, index) => differs(type, wanted[index]?.type)) ||
    differs(componentOf(actual, '%CONTROL'), componentOf(formal, '%CONTROL'))
  );
}

/** Of a table or a response: the first row. */
function rowIn(type: Type | undefined): Structure | undefined {
  if (type?.kind === 'table') return rowIn(type.row);
  if (type?.kind !== 'structure' || !type.hasUnknownLayout) return undefined;
  return type.name?.startsWith('RESPONSE FOR') ? rowIn(type.components[0]?.type) : type;
}

export function evaluateOperand(walk: Walk, value: Expression, type: Type, isResult = false): void {
  const found = isResult ? evaluateTarget(walk, value, type) : evaluate(walk, value, type);
  const kinds = [found, type].map((each) => /^FOR (CREATE|UPDATE) /.exec(rowIn(each)?.name ?? '')?.[1]);
  const isOtherOperation = !kinds.includes(undefined) && kinds[0] !== kinds[1];
  if (value.kind === 'inline' || !(isOtherOperation || differs(found, type))) return;
  const advice = isResult ? 'Declare it inline with DATA( ).' : 'CORRESPONDING #( ) converts by name.';
  const text = `${quoted(value.at)} is ${typeText(found, true)}, but ${typeText(type, true)} is needed. ${advice}`;
  walk.error(value.at, EML.derived_type_mismatch, text);
}

/** Whether neither converts to the other, because one is deep. */
function isInconvertible(from: Type, to: Type): boolean {
  const derived = [rowIn(from), rowIn(to)];
  const isDeep = (row: Structure): boolean =>
    has(row, DEEP) || fieldsOf(row).some(({ type }) => isFlat(type) === false);
  if (from.kind !== to.kind || !derived.some((row) => row && isDeep(row))) return false;
  const rows = [from, to].map((each) => (each.kind === 'table' ? each.row : each));
  const isPlain = (row: Type | undefined): boolean => row?.kind === 'structure' && !rowIn(row) && isFlat(row) === true;
  return derived.includes(undefined) ? rows.some(isPlain) : differs(from, to);
}

function isIncompatible(actual: Type, formal: Type): boolean {
  const [own, wanted] = [actual, formal].map((each) => originOf(rowIn(each)));
  if (own) return wanted ? differs(actual, formal) : !isGeneric(formal) && differs(formal, actual);
  return wanted !== undefined && !isGeneric(actual) && differs(actual, formal);
}

/** The ordinary rules are silent here, because the exact layout is not known. */
export const derivedTypesFit = defineRule({
  ...EML.derived_type_mismatch,
  on: ['transfer', 'invocation'],
  check(node, { report, warn }) {
    const advise = (at: Span, from: Type, to: Type, [source, target]: string[]): void =>
      report(
        at,
        `${source} (${typeText(from, true)}) does not fit ${target} (${typeText(to, true)}). CORRESPONDING #( DEEP … ) copies by name.`,
      );
    if (node.kind === 'transfer') {
      if (isInconvertible(node.from, node.to)) advise(node.at, node.from, node.to, node.titles());
      const [from, to] = [node.from, node.to].map((each) =>
        each.kind === 'structure' && each.name?.[0] === '%' ? each.name.toLowerCase() : '',
      );
      if (from && to && from !== to)
        warn(
          node.at,
          `${from} and ${to} need not have the same components. Use the same on both sides, or CORRESPONDING #( ).`,
        );
    } else if (node.callee === 'method' || node.callee === 'constructor')
      for (const { value, formal, section } of node.arguments)
        if (formal && section !== 'RECEIVING' && value.kind !== 'call' && isIncompatible(typeOf(value), formal.type))
          advise(value.at, typeOf(value), formal.type, [quoted(value.at), `parameter "${formal.name.toLowerCase()}"`]);
  },
});

/** The secondary keys that SAP may give the table. */
function keysOf(node: BehaviorNode, row: Type | undefined): string[] {
  const isThere = ({ components = [], groups = [] }: Piece): boolean => components.length + groups.length > 0;
  const hasCid = row?.kind !== 'structure' || row.open || componentOf(row, '%CID') || componentOf(row, '%CID_REF');
  return [
    'ENTITY',
    'ID',
    ...(hasCid ? ['CID'] : []),
    ...(isThere(draftMark(node)) ? ['DRAFT'] : []),
    ...(isThere(preliminaryId(node)) ? ['PID'] : []),
  ];
}

export const derivedKeyExists = defineRule({
  ...keyExists,
  on: ['Loop', 'ReadTable', 'row', 'rows', 'filter'],
  check(node, { report }) {
    const [table, key] =
      'captures' in node
        ? [node.table, node.operand('key')]
        : [typeOf(node.kind === 'row' ? node.base : node.table), node.key];
    const origin = originOf(table);
    const keys = origin && keysOf(origin, rowIn(table));
    // The behavior definition can add keys of its own.
    if (!keys || key?.kind !== 'name' || origin.behavior.open || origin.offers.some(({ kind }) => kind === 'key'))
      return;
    if (![...keys, 'PRIMARY_KEY', 'LOOP_KEY'].includes(key.name.upper))
      report(key.at, `The table has no key named ${quoted(key.at)}, at most ${keys.join(', ').toLowerCase()}.`);
  },
});
