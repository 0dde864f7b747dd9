// How statements and expressions name the components of a row: ABENITAB_COMPONENTS.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { isAmong, isCharacterLike, isString, rowOrSelf } from '../../../model/types/families.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { quoted, sourceText } from '../../../parsing/token.js';
import { type Condition, type Expression, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import type { Instruction } from '../../syntax/statements.js';
import { componentType } from '../../walk/operands.js';
import { firstVarying } from '../operands.js';
import { defineRule } from '../rule.js';
import { repeatedIn, reportFirst, type Suspicion } from '../wording.js';
import { tableIn } from './keys.js';

function componentFaults(node: Expression, mayBeTable = false): Suspicion[] {
  if (node.kind === 'dynamic') {
    const type = typeOf(node.name);
    const isWrong = type.kind === 'table' ? !mayBeTable : isCharacterLike(type) === false;
    return [[isWrong && node.name.at, 'A name in parentheses is a text.']];
  }
  if (node.kind !== 'substring') return [];
  return [
    [
      firstVarying([node.offset, node.length])?.at,
      'Behind a component, an offset or length is a number or a constant.',
    ],
  ];
}

function whereFaults(condition: Condition, mayBeDynamic: boolean): Suspicion[] {
  if (condition.kind === 'junction') return condition.operands.flatMap((each) => whereFaults(each, false));
  const left = condition.kind === 'comparison' ? condition.left : condition.operand;
  // Public exports hold a varying offset here.
  if (left.kind === 'substring') return [];
  if (left.kind !== 'dynamic' || left.base) return componentFaults(left);
  const isWhole = mayBeDynamic && condition.kind === 'predicate' && !condition.test;
  return [
    [!isWhole && left.at, 'Only the whole condition on a table, not on a group, can be given at run time.'],
    [
      isCharacterLike(rowOrSelf(typeOf(left.name))) === false && left.name.at,
      'A condition in parentheses is a text or a table of texts.',
    ],
  ];
}

function followsReference(node: Expression): boolean {
  if (node.kind === 'attribute' || node.kind === 'dereference') return true;
  return (node.kind === 'component' || node.kind === 'substring') && followsReference(node.base);
}

function captureFaults(node: Instruction, { role, kind, expression, pair, condition }: Capture): Suspicion[] {
  if (condition) return whereFaults(condition, !node.find('group'));
  const named =
    pair?.component ?? (kind === 'component' || kind === 'key' || role === 'level' ? expression : undefined);
  if (!named) return [];
  const isInRow = role === 'transported' || node.kind === 'Append' || node.kind === 'At';
  return [
    ...componentFaults(named, node.kind === 'Sort'),
    [
      named.kind === 'substring' && isString(typeOf(named.base)) && named.at,
      'A component of type string takes no offset or length here.',
    ],
    [isInRow && followsReference(named) && named.at, 'Only a part of the row can stand here, not what it points to.'],
  ];
}

export const componentsAreFixed = defineRule({
  name: 'row_component',
  summary: 'A component of a row has a constant offset and length, and what is given at run time is a text.',
  given: 'DATA days TYPE TABLE OF d.',
  wrong: 'SORT days BY table_line(sy-index).',
  right: 'SORT days BY table_line(4).',
  on: [
    'Append',
    'ReadTable',
    'Loop',
    'ModifyInternal',
    'DeleteInternal',
    'DeleteAdjacent',
    'Sort',
    'At',
    'row',
    'rows',
  ],
  check(node, { report }) {
    let faults: Suspicion[] = [];
    if (node.kind === 'row') faults = node.values.flatMap(({ component }) => componentFaults(component));
    else if (node.kind === 'rows') faults = node.where ? whereFaults(node.where, !node.ofGroup) : [];
    else if (node.table || node.kind === 'At') faults = node.captures.flatMap((each) => captureFaults(node, each));
    reportFirst(report, faults);
  },
});

export const providedTablesFit = defineRule({
  name: 'provide_table',
  summary: 'PROVIDE names components of its tables, with bounds of type d, i, n or t, and a work area for each table.',
  given: 'DATA: days TYPE TABLE OF syst, day TYPE syst, found TYPE c.',
  wrong: 'PROVIDE FIELDS * FROM days INTO day VALID found BOUNDS uname AND uname BETWEEN 1 AND 9.\nENDPROVIDE.',
  right: 'PROVIDE FIELDS * FROM days INTO day VALID found BOUNDS index AND tabix BETWEEN 1 AND 9.\nENDPROVIDE.',
  on: ['Provide'],
  check(node, { walk, report }) {
    const twice = repeatedIn([...node.all('result'), ...node.all('valid')], ({ at }) => sourceText(at).toUpperCase());
    if (twice) report(twice.at, `Each table needs a target of its own, but ${quoted(twice.at)} is given twice.`);
    for (const [position, { role, at, token, expression }] of node.captures.entries()) {
      // The fields stand before their table, and all else behind it.
      const { expression: source } =
        (role === 'field' ? node.captures.slice(position) : node.captures.slice(0, position + 1).reverse()).find(
          (each) => each.role === 'table',
        ) ?? {};
      const row = source?.withHeader?.row ?? tableIn(source)?.row ?? UNKNOWN;
      const type = token ? componentType(walk, row, token, 'The row') : typeOf(expression);
      if (role === 'bound' && isAmong(type, ['d', 'i', 'n', 't']) === false)
        report(at, 'The bounds of an interval have the type d, i, n or t.');
      else if (role === 'result' && isNo(compatible(type, row)))
        report(at, 'The work area behind INTO needs the type of the rows.');
    }
  },
});
