// Where LOOP and READ TABLE put their rows, and what IN compares with.
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { isOpen } from '../../types/families.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';

export const rowNeedsTarget = defineRule({
  name: 'missing_row_target',
  on: ['Loop', 'ReadTable'],
  check(node, { walk, report }) {
    const operand = node.operand('table');
    const mayHaveHeader =
      !operand ||
      operand.withHeader ||
      (!node.table && !walk.isInClass) ||
      (!walk.isInClass && operand.kind === 'name' && operand.variable?.role !== 'data');
    if (
      !mayHaveHeader &&
      !node.find('result') &&
      !node.find('TRANSPORTING NO FIELDS') &&
      (node.table || walk.unit.kind === 'class')
    )
      report(
        operand.at,
        `${quoted(operand.at)} has no header line. Add INTO, ASSIGNING, REFERENCE INTO or TRANSPORTING NO FIELDS.`,
      );
  },
});

export const inlineRowNeedsType = defineRule({
  name: 'generic_row_target',
  on: ['Loop', 'ReadTable'],
  check(node, { report }) {
    const result = node.find('result');
    if (result?.kind === 'into' && result.expression?.kind === 'inline' && node.table && !node.table.row)
      report(
        result.at,
        'The table has a generic row type, from which no variable can be declared. Write ASSIGNING FIELD-SYMBOL(<row>).',
      );
  },
});

export const assigningNeedsFieldSymbol = defineRule({
  name: 'field_symbol_needed',
  on: ['instruction'],
  check(node, { report }) {
    for (const { kind, role, expression } of node.captures) {
      const wantsSymbol =
        kind === 'assigning' ||
        (node.kind === 'Assign' && role === 'result') ||
        (node.kind === 'Unassign' && role === 'symbol');
      if (!expression || (!wantsSymbol && expression.kind !== 'inline')) continue;
      const isSymbol =
        expression.kind === 'inline'
          ? expression.keyword === 'FIELD-SYMBOL'
          : expression.kind === 'name' && expression.name.upper[0] === '<';
      if (wantsSymbol && !isSymbol)
        report(
          expression.at,
          `A field symbol is needed here, such as FIELD-SYMBOL(<row>), not ${quoted(expression.at)}.`,
        );
      else if (!wantsSymbol && isSymbol && kind !== 'own')
        report(
          expression.at,
          'A field symbol can only be declared behind ASSIGNING or ASSIGN … TO. Write DATA(…) here.',
        );
    }
  },
});

export const inNeedsRanges = defineRule({
  name: 'ranges_table_needed',
  on: ['comparison'],
  check({ operator, right }, { report }) {
    const [operand] = right;
    if (operator.upper !== 'IN' || !operand || right.length > 1) return;
    const type = typeOf(operand);
    const row = type.kind === 'table' ? type.row : undefined;
    if (
      isOpen(type) ||
      (type.kind === 'table' &&
        (!row || isOpen(row) || (row.kind === 'structure' && (row.open || row.components.length === 4))))
    )
      return;
    report(
      operand.at,
      `IN needs a ranges table (TYPE RANGE OF), not ${described(operand)}. For a plain table use line_exists( ).`,
    );
  },
});
