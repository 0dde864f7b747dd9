// The types that a definition states: of elements, parameters and casts.

import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { DICTIONARY } from '../../dictionary/explanations.js';
import { typeOf } from '../../dictionary/lookup.js';
import { simpleTypeFault } from '../../dictionary/simple-types.js';
import { checkTyping } from '../../dictionary/type-rules.js';
import type { Typing } from '../../dictionary/typing.js';
import { isReservedName } from '../../model/reserved-names.js';
import { fixedLengthOf, isNoneOf, isOneOf, unequal } from '../../model/sql/types.js';
import { annotation } from '../../parsing/annotations.js';
import type { Globals } from '../../workspace/globals.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { type Check, type Context, needsRelease } from './context.js';
import { checkLength, checkUnique, namesIn } from './names.js';

export function checkCdsTyping(
  typing: Typing,
  globals: Globals,
  diagnostics: Diagnostics,
  elementaryFor?: string,
): void {
  const { at, name, isBuiltIn, length, decimals } = typing;
  checkTyping(typing, globals, diagnostics, elementaryFor);
  const fixed = fixedLengthOf(name);
  if (isBuiltIn && length && unequal(fixed, length))
    diagnostics.warning(
      at,
      DICTIONARY.built_in_type,
      `Type ${name} always has the length ${fixed}. Leave out the brackets.`,
    );
  if (decimals && /^(CHAR|NUMC|RAW|SSTRING|INT\d)$/.test(name))
    diagnostics[name === 'NUMC' ? 'warning' : 'error'](at, DICTIONARY.built_in_type, `Type ${name} has no decimals.`);
}

export function checkStatedType(typing: Typing, context: Context, elementaryFor?: string): void {
  const { definition, globals, diagnostics } = context;
  const { at, name, isBuiltIn } = typing;
  checkCdsTyping(typing, globals, diagnostics, elementaryFor);
  if (isBuiltIn && name === 'ACCP' && definition.kind !== 'table_function')
    diagnostics.error(at, DICTIONARY.built_in_type, 'Only a table function has the type abap.accp. Use abap.numc(6).');
  if (isBuiltIn || !globals.holds('DRTY', name)) return;
  needsRelease(context, 758, at, 'A CDS type');
  const fault = simpleTypeFault(name, globals);
  diagnostics.refuse(CDS.enumerated_type, [
    [fault && at, `The type ${name.toLowerCase()} cannot be activated. ${fault}`],
    [
      /^(view|table_function)$/.test(definition.kind) && at,
      `${name.toLowerCase()} is a CDS type, which ${NOUNS[definition.kind]} cannot use.`,
    ],
  ]);
}

export const declaredTypes: Check = (context) => {
  for (const { type } of context.select.items)
    if (type) checkStatedType(type, context, context.definition.kind === 'abstract' ? undefined : 'An element');
};

export const parameters: Check = (context) => {
  const { definition, select, globals, diagnostics } = context;
  checkUnique(namesIn(definition.parameters), 'parameter', diagnostics);
  for (const { type, name, annotations } of definition.parameters) {
    if (!type || !name) continue;
    checkStatedType(type, context, 'A parameter');
    checkLength(name, diagnostics);
    const isFunction = definition.kind === 'table_function';
    const refused = `ACCP GEOM_EWKB RAWSTRING LCHR LRAW${definition.kind === 'view' ? ' STRING' : ''}`;
    const twin = select.items.find((each) => each.name?.upper === name.upper)?.name;
    const field = annotation(annotations, 'ENVIRONMENT.SYSTEMFIELD');
    diagnostics.refuse(CDS.parameter_declaration, [
      [
        isOneOf(typeOf(type, globals), refused) && type.at,
        'A parameter cannot have this type. Use CHAR, SSTRING or RAW.',
      ],
      [
        (isFunction ? name.upper === 'CONNECTION' : isReservedName(name.upper)) && name,
        `"${name.text}" is a reserved word. Choose another name.`,
      ],
      [
        twin,
        `"${name.text}" is a parameter already, so no element can have this name.`,
        isFunction ? 'warning' : 'error',
      ],
      [
        definition.kind === 'view_entity' && !field?.value && field?.path.at(-1),
        '@Environment.systemField needs a value, such as #SYSTEM_DATE.',
      ],
    ]);
  }
};

export const tableFunctionClient: Check = ({ definition, select, globals, diagnostics }) => {
  const { kind, annotations } = definition;
  if (kind !== 'table_function') return;
  const stated = (list: typeof annotations, name: string): string | undefined => annotation(list, name)?.value?.text;
  const isCrossClient =
    stated(annotations, 'CLIENTHANDLING.TYPE') === 'CLIENT_INDEPENDENT' ||
    stated(annotations, 'CLIENTDEPENDENT') === 'FALSE';
  const first = select.items[0]?.type;
  if (!isCrossClient && first && isNoneOf(typeOf(first, globals), 'CLNT'))
    diagnostics.error(
      first.at,
      CDS.client_element,
      'The first element of a table function is its client, of type abap.clnt. Add one, or @ClientHandling.type: #CLIENT_INDEPENDENT.',
    );
  for (const { at, type, annotations: own } of definition.parameters) {
    const isFilled = stated(own, 'ENVIRONMENT.SYSTEMFIELD') === 'CLIENT';
    diagnostics.refuse(CDS.client_element, [
      [
        isCrossClient && isFilled && at,
        'A client-independent table function cannot have @Environment.systemField: #CLIENT.',
      ],
      [
        !isCrossClient && !isFilled && type && isOneOf(typeOf(type, globals), 'CLNT') && at,
        'A parameter of type CLNT needs @Environment.systemField: #CLIENT.',
      ],
    ]);
  }
};
