// What each table category allows.
import { quoted } from '../../../parsing/token.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import type { Table } from '../../types/type.js';
import { defineRule } from '../rule.js';

function lacksIndex(table: Table | undefined, key: Expression | undefined): boolean {
  return !key && (table?.category === 'hashed' || table?.category === 'any');
}

function whyNoIndex(operand: Expression, { category }: Table): string {
  return `${quoted(operand.at)} is ${category === 'any' ? 'typed ANY TABLE, which may be hashed,' : 'a hashed table'} and has no index`;
}

export const indexNeedsIndexTable = defineRule({
  name: 'index_on_hashed_table',
  on: ['Append', 'InsertInternal', 'ReadTable', 'ModifyInternal', 'DeleteInternal', 'Loop', 'row'],
  check(node, { report }) {
    if (node.kind === 'row') {
      const table = typeOf(node.base);
      if (node.index && table.kind === 'table' && lacksIndex(table, node.key))
        report(node.index.at, `${whyNoIndex(node.base, table)}. Read it by key.`);
      return;
    }
    const [table, operand] = [node.table, node.operand('table')];
    if (!table || !operand || !lacksIndex(table, node.operand('key'))) return;
    const isWhole = node.find('TABLE') ?? node.find('INTO TABLE') ?? node.find('where');
    const bound =
      node.kind === 'Loop' || node.kind === 'DeleteInternal' ? (node.find('from') ?? node.find('to')) : undefined;
    const index = node.find('index') ?? bound;
    if (node.kind === 'Append' || (node.kind === 'InsertInternal' && !isWhole))
      report(operand.at, `${whyNoIndex(operand, table)}. Use INSERT … INTO TABLE.`);
    else if (index) report(index.at, `${whyNoIndex(operand, table)}. Use its key.`);
    else if (!isWhole && (node.kind === 'ModifyInternal' || node.kind === 'DeleteInternal'))
      report(operand.at, `${whyNoIndex(operand, table)}. Write TABLE before its name.`);
  },
});

export const sortNeedsUnsortedTable = defineRule({
  name: 'sort_sorted_table',
  on: ['Sort'],
  check(node, { report }) {
    const operand = node.operand('table');
    if (operand && node.table?.category === 'sorted')
      report(
        operand.at,
        `${quoted(operand.at)} is a sorted table and keeps the order of its key. Copy it to a standard table to sort it otherwise.`,
      );
  },
});
