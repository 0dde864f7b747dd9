// Constructor operators, and what "#" can stand for.
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { isGeneric, isOpen, isReference } from '../../types/families.js';
import { typeText } from '../../types/printing.js';
import { whyGeneric } from '../declarations/generic-types.js';
import { defineRule } from '../rule.js';

export const typeCanBeDerived = defineRule({
  name: 'type_not_derivable',
  on: ['value', 'new', 'conv', 'cast', 'corresponding'],
  check(node, { report }) {
    const { typeName, expected, operator, kind } = node;
    if (typeName || (kind === 'value' && node.content.value)) return;
    if (!expected)
      report(
        operator,
        `Nothing here tells which type "#" stands for. Write ${operator.upper} with the name of a type.`,
      );
    else if ((kind === 'new' || kind === 'cast') && isReference(expected) === false)
      report(operator, `${operator.upper} makes a reference, but ${typeText(expected, true)} is needed here.`);
  },
});

export const constructedTypeIsComplete = defineRule({
  name: 'generic_constructor',
  on: ['value', 'conv', 'exact', 'cond', 'switch', 'reduce', 'corresponding', 'filter'],
  check({ typeName }, { report }) {
    const type = typeOf(typeName);
    if (typeName && isGeneric(type))
      report(
        typeName.at,
        `No value of the generic type ${quoted(typeName.at)} can be constructed: ${whyGeneric(type)}.`,
      );
  },
});

export const contentFitsType = defineRule({
  name: 'value_content',
  on: ['content'],
  check(content, { report }) {
    const type = typeOf(content);
    const { items, value, isRow } = content;
    const row = items.find((item) => 'kind' in item);
    const [first] = items;
    if (isOpen(type)) return;
    if (row && type.kind !== 'table')
      report(row.at, `Rows in parentheses need a table type, not ${typeText(type, true)}.`);
    else if (first && !row && type.kind === 'table' && 'component' in first)
      report(
        first.component.at,
        'This builds a table, so each row needs parentheses of its own: ( ( a = 1 ) ( a = 2 ) ).',
      );
    else if (
      value &&
      !isRow &&
      content.at.part.text.slice(content.at.start, content.at.end).toUpperCase() === 'VALUE' &&
      /^(literal|name|operation|template|call)$/.test(value.kind)
    )
      report(
        value.at,
        `VALUE takes components, rows or a table expression, not a single value. Use CONV${type.kind === 'table' ? ', or put the row in parentheses' : ''}.`,
      );
  },
});
