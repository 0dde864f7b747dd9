// The operands of statements on characters and bytes.

import {
  isByteLike,
  isCharacterLike,
  isOpen,
  isScalar,
  isString,
  isTable,
  rowOrSelf,
} from '../../../model/types/families.js';
import { isSortedOrHashed } from '../../../model/types/keys.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import { type Expression, isDataObject, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import { isByteMode } from '../../walk/captures.js';
import { isArithmetic } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described } from '../wording.js';

const CHARACTER_LIKE = 'character-like (c, n, d, t or string)';

/** A character-like expression position converts literals and results, but no variable. */
function isConverted(kind: Capture['kind'], node: Expression): boolean {
  const isValue = node.kind === 'literal' || (!isDataObject(node) && !isArithmetic(node));
  return kind === 'text' && isValue && isScalar(typeOf(node)) === true;
}

function adviceOn(kind: Capture['kind'], node: Expression): string {
  if (isByteLike(typeOf(node))) return ' Bytes need IN BYTE MODE.';
  return isScalar(typeOf(node)) && kind !== 'buffer' ? ' Convert it first, or use a string template: |{ … }|.' : '';
}

export const characterOperand = defineRule({
  name: 'character_operand',
  summary: 'A statement on texts takes character-like operands, and IN BYTE MODE byte-like ones.',
  wrong: "DATA count TYPE i.\nCONCATENATE count 'rows' INTO DATA(text).",
  right: "DATA count TYPE n LENGTH 3.\nCONCATENATE count 'rows' INTO DATA(text).",
  on: ['instruction'],
  check(node, { report }) {
    for (const { kind, at, expression } of node.captures) {
      if (!expression || (kind !== 'text' && kind !== 'chars' && kind !== 'buffer')) continue;
      const type = typeOf(expression);
      // WRITE … TO table INDEX writes into a row.
      if (node.kind === 'Write' && kind === 'buffer' && node.find('index')) continue;
      if (isByteMode(node)) {
        if (isByteLike(type) === false)
          report(at, `IN BYTE MODE, ${described(expression)} must be of type x or xstring.`);
      } else if (isCharacterLike(type) === false && !isConverted(kind, expression))
        report(at, `${described(expression)} must be ${CHARACTER_LIKE}.${adviceOn(kind, expression)}`);
    }
  },
});

export const rowsAreTexts = defineRule({
  name: 'character_rows',
  summary: 'A table that is split into, joined or searched has character-like or byte-like rows.',
  wrong: "DATA parts TYPE TABLE OF i.\nSPLIT '1,2' AT ',' INTO TABLE parts.",
  right: "DATA parts TYPE TABLE OF string.\nSPLIT '1,2' AT ',' INTO TABLE parts.",
  on: ['Concatenate', 'Split', 'Find', 'Replace', 'Search'],
  check(node, { report }) {
    const operand = node.kind === 'Search' ? node.operand('text') : (node.operand('table') ?? node.operand('parts'));
    const type = operand?.withHeader ?? typeOf(operand);
    const [fits, noun] = isByteMode(node) ? [isByteLike, 'of type x or xstring'] : [isCharacterLike, CHARACTER_LIKE];
    if (!operand || isOpen(type)) return;
    if (type.kind !== 'table') {
      if (node.kind === 'Split') report(operand.at, `${described(operand)} is not an internal table.`);
      else if (node.kind === 'Search' && fits(type) === false && (isByteLike(type) || isCharacterLike(type)))
        report(operand.at, `${described(operand)} must be ${noun}.`);
      return;
    }
    if (type.row && fits(type.row) === false)
      report(operand.at, `The rows of ${quoted(operand.at)} (${typeText(type.row, true)}) must be ${noun}.`);
    else if (node.kind !== 'Concatenate' && node.kind !== 'Search' && type.category !== 'standard')
      report(
        operand.at,
        `${node.kind.toUpperCase()} needs a standard table, and ${quoted(operand.at)} is typed ${type.category.toUpperCase()} TABLE.`,
      );
  },
});

function checkWrittenTable(result: Expression, report: RuleContext['report']): void {
  const table = result.withHeader ?? typeOf(result);
  if (table.kind === 'table' && isSortedOrHashed(table))
    report(result.at, `WRITE … INDEX needs a standard table, and ${quoted(result.at)} is ${table.category}.`);
  else if (isTable(table) === false || isCharacterLike(rowOrSelf(table)) === false)
    report(result.at, `WRITE … INDEX needs a table of texts, not ${described(result)}.`);
}

export const writeNeedsFlatText = defineRule({
  name: 'write_operand',
  summary: 'WRITE formats a single value, and WRITE … TO fills a field of fixed length.',
  wrong: 'DATA text TYPE string.\nWRITE sy-datum TO text.',
  right: 'DATA text TYPE c LENGTH 10.\nWRITE sy-datum TO text.',
  on: ['Write'],
  check(node, { report }) {
    const [value, result] = [node.operand('value'), node.operand('result')];
    if (value && isScalar(typeOf(value)) === false) report(value.at, `WRITE cannot format ${described(value)}.`);
    if (result && node.find('index')) checkWrittenTable(result, report);
    if (result && isString(typeOf(result)))
      report(result.at, `WRITE … TO needs a field of fixed length, not ${described(result)}. Assign |{ … }| instead.`);
  },
});
