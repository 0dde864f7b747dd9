// Amounts and quantities, and the elements that hold their currencies and units.
import { DICTIONARY } from '../../dictionary/explanations.js';
import { builtInText, isNoneOf, isOneOf } from '../../model/sql/types.js';
import { annotation, isSet } from '../../parsing/annotations.js';
import type { Scope } from '../scope.js';
import { type Expression, type Item, partsOf } from '../syntax/tree.js';
import type { Check, Context } from './context.js';

const AMOUNT = {
  type: 'CURR',
  also: 'decfloat DEC FLTP',
  name: 'Semantics.amount.currencyCode',
  noun: 'currency',
  key: 'CUKY',
};
const QUANTITY = {
  type: 'QUAN',
  also: 'integer decfloat DEC FLTP',
  name: 'Semantics.quantity.unitOfMeasure',
  noun: 'unit',
  key: 'UNIT',
};
const REFERENCES = [AMOUNT, QUANTITY];
type Reference = typeof AMOUNT;

const MAKES: Record<string, Reference> = {
  CURR_TO_DECFLOAT_AMOUNT: AMOUNT,
  CURRENCY_CONVERSION: AMOUNT,
  UNIT_CONVERSION: QUANTITY,
};

/** Whether a value is an amount or a quantity, whatever its type. */
function referenceOf(value: Expression, scope: Scope): Reference | undefined {
  const own = REFERENCES.find(({ type }) => isOneOf(scope.typeOf(value), type));
  if (own || !('operands' in value)) return own;
  if (value.kind === 'call' && !/^(ABS|COALESCE|MAX|MIN|ROUND|SUM)$/.test(value.name.upper))
    return MAKES[value.name.upper];
  const operands = value.kind === 'case' ? (value.results ?? []) : value.operands;
  return operands.map((each) => referenceOf(each, scope)).find(Boolean);
}

function checkStated(
  item: Item,
  { type, also, name, noun, key }: Reference,
  { entity, scope, diagnostics }: Context,
): boolean {
  const stated = annotation(item.annotations, name.toUpperCase())?.value;
  const meaning = scope.ofItem(item);
  const holder = entity?.elements.find((each) => each.name === stated?.text)?.type;
  if (!stated || meaning.kind === 'association') return stated !== undefined;
  // A calculated quantity has a text for its unit.
  const keys = key === 'UNIT' && !isOneOf(meaning.type, 'integer packed FLTP') ? 'UNIT CHAR' : key;
  diagnostics.refuse(DICTIONARY.reference_type, [
    [
      holder && isNoneOf(holder, keys) && stated.at,
      `The ${noun} of "${item.name?.text}" must have the type ${key}, but ${stated.text.toLowerCase()} has ${holder && builtInText(holder)}.`,
    ],
    [
      isNoneOf(meaning.type, `${type} ${also}`) && stated.at,
      `"${item.name?.text}" has the type ${builtInText(meaning.type)}, which cannot have a ${noun}.`,
    ],
  ]);
  return true;
}

/** A plain element inherits its reference, unless the view ignores what is propagated or lacks the element named. */
export const amountsAndQuantities: Check = (context) => {
  const { definition, entity, select, scope, diagnostics } = context;
  if (!/^(view_entity|projection|abstract|custom)$/.test(definition.kind) || select.at !== definition.selects[0]?.at)
    return;
  const inherits = !isSet(definition.annotations, 'METADATA.IGNOREPROPAGATEDANNOTATIONS');
  for (const item of definition.contract === 'ANALYTICAL_QUERY' ? [] : select.items) {
    const { name, value } = item;
    const meaning = scope.ofItem(item);
    if (!name || meaning.kind === 'association') continue;
    const isStated = REFERENCES.filter((each) => checkStated(item, each, context)).length > 0;
    const reference = value ? referenceOf(value, scope) : REFERENCES.find(({ type }) => isOneOf(meaning.type, type));
    if (!reference || isStated) continue;
    const lacksKey = entity && !entity.open && entity.elements.every(({ type }) => isNoneOf(type, reference.key));
    // Public exports hold a custom entity without it, a quotient, and a projection from before provider contracts.
    const isTolerated =
      definition.kind === 'custom' ||
      partsOf(value).some((part) => part.kind === 'arithmetic' && part.operators?.includes('/')) ||
      (definition.kind === 'projection' && !definition.contract && value?.kind === 'path');
    const text = `"${name.text}" is ${reference === AMOUNT ? 'an amount' : 'a quantity'}, so it needs @${reference.name} with the element that holds its ${reference.noun}.`;
    if (value?.kind !== 'path' || !inherits || lacksKey)
      diagnostics[isTolerated ? 'warning' : 'error'](name, DICTIONARY.reference_missing, text);
  }
};
