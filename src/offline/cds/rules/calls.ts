// Functions and casts.

import type { Breach } from '../../diagnostics/diagnostics.js';
import { typeOf } from '../../dictionary/lookup.js';
import { builtInType } from '../../model/dictionary-types.js';
import { callFaults, functionHint } from '../../model/sql/calls.js';
import { averageFault, castFault, castLengthFault } from '../../model/sql/casts.js';
import { FUNCTIONS } from '../../model/sql/functions.js';
import {
  builtInsOf,
  builtInText,
  decimalsOf,
  digitsOf,
  isNoneOf,
  isOneOf,
  unequal,
  widthOf,
} from '../../model/sql/types.js';
import type { Type } from '../../model/types/type.js';
import { quoted } from '../../parsing/token.js';
import { isBefore } from '../../release.js';
import { CDS } from '../explanations.js';
import { argumentOf } from '../expression-type.js';
import { scalarFunction } from '../scalar-functions.js';
import { type Call, type Expression, isAggregate } from '../syntax/tree.js';
import { checkResults } from './comparisons.js';
import { type Context, needsRelease } from './context.js';
import { checkStatedType } from './types.js';

function differ(a: Type, b: Type): boolean {
  if (builtInsOf(b).length === 0) return false;
  const sizes = [widthOf, digitsOf, decimalsOf].some((size) => unequal(size(a), size(b)));
  return isNoneOf(a, builtInsOf(b).join(' ')) || sizes;
}

function checkCast({ type: stated, preserves }: Call, operand: Expression, context: Context): void {
  const { scope, globals, diagnostics } = context;
  if (!stated) return;
  const target = typeOf(stated, globals);
  const to = target.kind === 'enumeration' ? target.base : target;
  const { type, literal } = argumentOf(operand, scope);
  // Digits in quotes pass for a text as well, but are not filled up to a longer NUMC.
  const isDigits = literal !== undefined && isOneOf(type, 'NUMC');
  const dialect = isBefore(757, globals.settings.language) ? 'view' : scope.dialect;
  const isText = isDigits && !castFault(dialect, builtInType('CHAR'), to);
  const hasLength = literal === undefined || (isDigits && isOneOf(to, 'NUMC'));
  const fault =
    (isText ? undefined : castFault(dialect, type, to)) ?? (hasLength ? castLengthFault(dialect, type, to) : undefined);
  const isNamed = operand.kind === 'path' || operand.kind === 'parameter';
  diagnostics.refuse(CDS.impossible_cast, [
    [fault && stated.at, `${quoted(operand.at)} ${fault}`],
    [isOneOf(to, 'CHAR') && widthOf(to) > 1333 && stated.at, 'In a view, a text has at most 1333 characters.'],
    [
      isNamed && stated.isBuiltIn && isOneOf(type, 'CLNT LANG UNIT CUKY ACCP RAW') && stated.at,
      `${quoted(operand.at)} has the type ${builtInText(type)}, which is cast to a data element, not to a built-in type.`,
      differ(type, to) ? 'error' : 'warning',
    ],
    [
      isBefore(816, globals.settings.language) && isOneOf(type, 'CURR') && isOneOf(to, 'decfloat') && stated.at,
      'Before 8.16, CURR cannot be cast to a decimal floating point number. Use curr_to_decfloat_amount.',
    ],
    [stated.isBuiltIn && preserves, 'PRESERVING TYPE needs a data element or a CDS type, not a built-in type.'],
    [
      operand.kind !== 'literal' && !stated.isBuiltIn && differ(type, to) && preserves,
      `PRESERVING TYPE needs the same type on both sides, not ${builtInText(type)} and ${builtInText(to)}.`,
    ],
  ]);
}

function checkUnknownFunction(
  { name, names, operands }: Call,
  { definition, scope, globals, diagnostics }: Context,
): void {
  const other = FUNCTIONS[scope.dialect === 'view' ? 'entity' : 'view'].has(name.upper);
  const where = scope.dialect === 'view' ? 'A classic view' : other ? 'A view entity' : 'CDS';
  // Only a scalar function has named operands, or none, and a classic view calls none.
  if (other || scope.dialect === 'view' || (!names.some(Boolean) && operands.length > 0))
    diagnostics.error(
      name,
      CDS.unknown_function,
      `${where} has no function "${name.text}".${functionHint(scope.dialect, name.upper)}`,
    );
  else if (!globals.has(name.upper) && definition.kind !== 'projection') diagnostics.missing(name, name.upper, 'other');
}

/** What the table of functions cannot say: the forms that an operand can have. */
function operandBreaches(call: Call, { definition, scope, globals }: Context): Breach[] {
  const { name, names, operands } = call;
  const [first] = operands;
  const isClassic = definition.kind === 'view';
  const client = operands[names.findIndex((each) => each?.upper === 'CLIENT')];
  const decimals = first && /^TSTMP_TO_/.test(name.upper) ? decimalsOf(scope.typeOf(first)) : 0;
  const takesAny = /^(CAST|COUNT|COALESCE|MAX|MIN)$/.test(name.upper) || names.some(Boolean);
  return [
    [
      !takesAny && operands.find((each) => scope.typeOf(each).kind === 'enumeration')?.at,
      `${name.upper} takes no enumerated value.`,
    ],
    [
      decimals > 0 && (decimals !== 7 || isBefore(816, globals.settings.language)) && first?.at,
      `${name.upper} needs a number of type DEC(15,0); from 8.16 on, it takes DEC(21,7) too.`,
    ],
    [!isClassic && client?.kind === 'path' && client.at, 'A view entity passes $session.client here, or nothing.'],
    [
      name.upper === 'GET_NUMERIC_VALUE' && first?.kind !== 'path' && first?.at,
      'GET_NUMERIC_VALUE takes a field, not an expression.',
    ],
    [
      isClassic && isAggregate(call) && /^(arithmetic|call)$/.test(first?.kind ?? '') && first?.at,
      'A classic view aggregates a field or a CASE. Calculate this in a view below.',
    ],
  ];
}

export function checkCall(call: Call, context: Context): void {
  const { definition, scope, globals, diagnostics } = context;
  const { name, names, operands, type } = call;
  const [first] = operands;
  const known =
    FUNCTIONS[scope.dialect].get(name.upper) ??
    (scope.dialect === 'entity' ? globals.get(scalarFunction, name.upper) : undefined);
  if (type) checkStatedType(type, context, 'The result');
  if (!known) {
    checkUnknownFunction(call, context);
    return;
  }
  needsRelease(context, known.release, name, `The function ${name.upper}`);
  const given = operands.map((each, index) => ({ ...argumentOf(each, scope), name: names[index] }));
  const needsNumber = /^(SUM|AVG|ABS|CEIL|FLOOR|DIV|MOD|DIVISION|ROUND)$/.test(name.upper);
  for (const { at, about, text } of callFaults(known, name, given))
    if (about === 'operands') diagnostics.error(at, CDS.operand_count, text);
    else if (definition.contract !== 'ANALYTICAL_QUERY')
      // Public exports read behind the end of a text, and pass decimals to DIV and the arithmetic of time stamps in a classic view.
      diagnostics.refuse(needsNumber ? CDS.not_a_number : CDS.function_operand, [
        [
          at,
          text,
          about === 'range' || (scope.dialect === 'view' && /^(DIV$|TSTMP_(SECONDS|ADD))/.test(name.upper))
            ? 'warning'
            : 'error',
        ],
      ]);
  diagnostics.refuse(CDS.function_operand, operandBreaches(call, context));
  if (name.upper === 'CAST' && first) checkCast(call, first, context);
  if (name.upper === 'COALESCE') checkResults(operands, context);
  const result = type && typeOf(type, globals);
  const average = name.upper === 'AVG' && first && result && averageFault(scope.typeOf(first), result);
  const isEntity = definition.kind === 'view_entity';
  diagnostics.refuse(CDS.average_type, [
    [
      isEntity && name.upper === 'AVG' && !type && name,
      'AVG needs the type of its result, as in avg( … as abap.dec(15,2) ).',
    ],
    [average && type?.at, `${average}`],
  ]);
  if (name.upper === 'FLTP_TO_DEC' && (!result || isNoneOf(result, 'packed')))
    diagnostics.error(
      name,
      CDS.function_operand,
      'FLTP_TO_DEC needs a packed type, as in fltp_to_dec( … as abap.dec(15,2) ).',
    );
  if (name.upper === 'COUNT' && first && !call.distinct)
    diagnostics.error(name, CDS.count_operand, 'Write count( * ) or count( distinct … ).');
}
