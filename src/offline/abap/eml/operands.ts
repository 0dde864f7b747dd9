// Whether an operand of EML has the derived type that its position asks for.
import { quoted } from '../../parsing/token.js';
import type { Expression } from '../syntax/nodes.js';
import { isOpen } from '../types/families.js';
import { typeText } from '../types/printing.js';
import type { Structure, Type } from '../types/type.js';
import { evaluateTarget } from '../walk/assignments.js';
import { evaluate } from '../walk/operands.js';
import type { Walk } from '../walk/walk.js';

/** Components that a row has or lacks in every release. Types are compatible by position, so %cid may stand for %cid_ref. */
const TELLING = [/^%CID/, /^%CONTROL$/, /^%PARAM$/, /^%TARGET$/, /^%FAIL$/, /^%MSG$/];

function outline({ components }: Structure): string {
  const fields = components.filter(({ name }) => name[0] !== '%');
  return `${fields.length} ${TELLING.map((sign) => components.some(({ name }) => sign.test(name)))}`;
}

function differs(actual: Type | undefined, formal: Type | undefined): boolean {
  if (!actual || !formal || isOpen(actual) || isOpen(formal) || actual.kind === 'generic') return false;
  if (actual.kind === 'table' && formal.kind === 'table') return differs(actual.row, formal.row);
  if (actual.kind !== 'structure' || formal.kind !== 'structure') return actual.kind !== formal.kind;
  if (actual.open || formal.open) return false;
  const [first] = formal.components;
  if (!actual.hasUnknownLayout)
    return (
      actual.components.length < formal.components.length && !actual.components.some(({ name }) => name[0] === '%')
    );
  return (
    outline(actual) !== outline(formal) ||
    (first?.type.kind === 'table' && differs(actual.components[0]?.type, first.type))
  );
}

export function evaluateOperand(walk: Walk, value: Expression, type: Type, isResult = false): void {
  const found = isResult ? evaluateTarget(walk, value, type) : evaluate(walk, value, type);
  if (value.kind === 'inline' || !differs(found, type)) return;
  const advice = isResult ? 'Declare it inline with DATA( ).' : 'CORRESPONDING #( ) converts by name.';
  walk.error(
    value.at,
    'eml_operand_type',
    `${quoted(value.at)} is ${typeText(found, true)}, but ${typeText(type, true)} is needed. ${advice}`,
  );
}
