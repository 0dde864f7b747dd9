// Constructor operators, and what "#" can stand for.

import { isAmong, isGeneric, isReference, isString } from '../../../model/types/families.js';
import { completionOf } from '../../../model/types/inference.js';
import { typeText } from '../../../model/types/printing.js';
import { ANY, type Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import {
  type Choice,
  type Construction,
  type Content,
  type Conversion,
  type Corresponding,
  type Expression,
  hasTableExpression,
  isDataObject,
  typeOf,
} from '../../syntax/nodes.js';
import { whyGeneric } from '../declarations/generic-types.js';
import { isArithmetic, isConstant, isPlace, isTextSymbol } from '../operands.js';
import { defineRule } from '../rule.js';

function hasOwnType(node: Construction | Conversion | Corresponding | Choice): boolean {
  if ('content' in node) return node.content.base !== undefined || (node.kind === 'value' && !!node.content.value);
  if (!('branches' in node)) return false;
  const first = node.branches[0]?.result;
  if (first?.kind === 'throw') return false;
  return first?.kind !== 'name' || completionOf(typeOf(first)) !== undefined;
}

/** Whether it has a "#" that only its position can explain. */
export function needsTargetType(node: Expression): node is Construction | Conversion | Corresponding {
  const mayNeed = 'content' in node || node.kind === 'conv' || node.kind === 'corresponding';
  return mayNeed && !node.typeName && !hasOwnType(node);
}

/** Other generic types of a parameter, such as clike or a table without a key, are completed. */
function tellsNothing(type: Type): boolean {
  return type.kind === 'table' ? !type.row : isGeneric(type) && !completionOf(type);
}

function namesComponentsOfGeneric({ items }: Content, type: Type): boolean {
  if (type.kind === 'generic') return items.some((item) => item.kind !== 'content');
  const isRowless = type.kind === 'table' && !type.row;
  return isRowless && items.some((item) => item.kind === 'content' && namesComponentsOfGeneric(item, ANY));
}

export const typeCanBeDerived = defineRule({
  name: 'type_not_derivable',
  summary: '"#" stands only where the position or the operand tells one complete type.',
  wrong: 'DATA(names) = VALUE #( ( `a` ) ).',
  right: 'DATA(names) = VALUE string_table( ( `a` ) ).',
  on: ['value', 'new', 'conv', 'cast', 'corresponding', 'cond', 'switch'],
  check(node, { report }) {
    const { typeName, expected, operator, kind } = node;
    // A calculation has no type of its own: it takes one from its target.
    const first = 'branches' in node && !expected ? node.branches[0]?.result : undefined;
    if (typeName || (hasOwnType(node) && !(first && isArithmetic(first)))) return;
    if (!expected)
      report(
        operator,
        `Nothing here tells which type "#" stands for. Write ${operator.upper} with the name of a type.`,
      );
    else if (node.kind === 'value' && namesComponentsOfGeneric(node.content, expected))
      report(
        operator,
        `The target or parameter is generic (${typeText(expected)}), so it does not tell what "#" stands for. Write VALUE with the name of a type.`,
      );
    else if ((kind === 'new' || kind === 'cast') && isReference(expected) === false)
      report(operator, `${operator.upper} makes a reference, but ${typeText(expected, true)} is needed here.`);
  },
});

/** CONV #( ) takes the length for a generic c, n or x from its operand: ABENCONV_CONSTRUCTOR_INFERENCE. */
function tellsNoLength(operand: Type, formal: Type): boolean {
  if (formal.kind !== 'elementary' || !isGeneric(formal) || formal.base === 'p' || operand.kind !== 'elementary')
    return false;
  return (
    isString(operand) ||
    (formal.base === 'n' && Boolean(operand.decimals || isAmong(operand, ['f', 'decfloat16', 'decfloat34'])))
  );
}

export const parameterTellsType = defineRule({
  ...typeCanBeDerived,
  on: ['invocation'],
  check(node, { report }) {
    for (const { value, formal } of node.arguments) {
      if (!needsTargetType(value)) continue;
      if (value.kind === 'conv' && formal && tellsNoLength(typeOf(value.value), formal.type))
        report(
          value.operator,
          `Neither the parameter (${typeText(formal.type)}) nor the operand tells a length for "#". Write CONV with the name of a type.`,
        );
      if (node.callee === 'function_module')
        report(
          value.operator,
          `CALL FUNCTION does not tell what "#" stands for. Write ${value.operator.upper} with the name of a type.`,
        );
      else if (value.kind !== 'conv' && formal && tellsNothing(formal.type))
        report(
          value.operator,
          `The parameter is generic (${typeText(formal.type)}), so it does not tell what "#" stands for. Write ${value.operator.upper} with the name of a type.`,
        );
    }
  },
});

export const constructedTypeIsComplete = defineRule({
  name: 'generic_constructor',
  summary: 'A constructor expression makes a value of a complete type.',
  wrong: 'DATA(text) = CONV clike( 42 ).',
  right: 'DATA(text) = CONV string( 42 ).',
  on: ['value', 'new', 'conv', 'exact', 'cond', 'switch', 'reduce', 'corresponding', 'filter'],
  check({ kind, typeName }, { report }) {
    const stated = typeOf(typeName);
    const type = kind === 'new' && stated.kind === 'data_reference' ? stated.target : stated;
    const isKeyless = kind === 'new' && type.kind === 'table' && completionOf(type);
    if (typeName && isGeneric(type) && !isKeyless)
      report(
        typeName.at,
        `No value of the generic type ${quoted(typeName.at)} can be constructed: ${whyGeneric(type)}.`,
      );
  },
});

export const pointerNeedsPlace = defineRule({
  name: 'reference_to_expression',
  summary: 'A reference or field symbol points to a data object, not to the result of an expression.',
  wrong: 'DATA(pointer) = REF #( sy-index + 1 ).',
  right: 'DATA(pointer) = NEW i( sy-index + 1 ).',
  on: ['ref', 'Assign', 'GetReference'],
  check(node, { report }) {
    const operand = 'captures' in node ? node.operand(node.kind === 'Assign' ? 'field' : 'value') : node.value;
    if (node.kind === 'ref' && node.fallback && operand && !hasTableExpression(operand))
      report(operand.at, 'OPTIONAL and DEFAULT are only for a table expression.');
    if (node.kind === 'ref' && operand?.kind === 'substring' && hasTableExpression(operand))
      report(operand.at, 'REF takes no offset or length behind a table expression.');
    else if (node.kind === 'GetReference' && operand && hasTableExpression(operand))
      report(operand.at, 'GET REFERENCE takes no table expression. Write REF #( … ).');
    else if (operand && !isPlace(operand) && !isDataObject(operand))
      report(operand.at, `Nothing can point to the result of ${quoted(operand.at)}. Assign it to a variable first.`);
  },
});

export const switchNeedsConstants = defineRule({
  name: 'switch_needs_constant',
  summary: 'SWITCH compares with literals and constants.',
  wrong: 'DATA(text) = SWITCH #( sy-index WHEN sy-tabix THEN `same` ).',
  right: 'DATA(text) = COND #( WHEN sy-index = sy-tabix THEN `same` ).',
  on: ['switch'],
  check({ branches }, { report }) {
    for (const value of branches.flatMap(({ values }) => values))
      if (isConstant(value) === false || value.kind === 'substring' || isTextSymbol(value))
        report(
          value.at,
          `SWITCH compares with literals and constants only, and ${quoted(value.at)} is none. Use COND.`,
        );
  },
});
