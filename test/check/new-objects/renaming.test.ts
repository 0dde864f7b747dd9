import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { codeOf } from '../../../src/check/abap-text.js';
import { Renaming } from '../../../src/check/new-objects/renaming.js';

const RUNS = { seed: 1, numRuns: 300 };
// N stands where the name is a token.
const PIECES = [
  'N',
  'N=>a',
  'x->N~m( )',
  'zcl_ab',
  '/x/zcl_a',
  "'zcl_a'",
  "'it''s \" zcl_a'",
  '`zcl_a |`',
  '|zcl_a \\{ \\| zcl_a|',
  '|a{ N=>b( |{ N=>c }\'| ) }" zcl_a|',
  '" zcl_a \'\n',
  '\n* zcl_a |\n',
  '\n',
  'mark',
];

test('only tokens are renamed, and each position leads back', () => {
  const hosts = fc.constantFrom('ZH', 'ZCL_B', 'ZCL_A_MUCH_LONGER_HOST');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES)), hosts, (pieces, host) => {
      const pattern = pieces.join(' ');
      const source = pattern.replaceAll('N', 'Zcl_a');
      const renaming = new Renaming(source, 'ZCL_A', host);
      assert.equal(renaming.text, pattern.replaceAll('N', host));
      for (const [index, line] of renaming.text.split('\n').entries()) {
        for (const match of line.matchAll(new RegExp(`mark|${host}`, 'g'))) {
          const [start, end] = [0, match[0].length].map(
            (at) => renaming.originalColumn(index + 1, match.index + at + 1) - 1,
          );
          assert.equal(source.split('\n')[index].slice(start, end), match[0] === 'mark' ? 'mark' : 'Zcl_a');
        }
      }
    }),
    RUNS,
  );
});

test('any text keeps its offsets and lines', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a *"\'`|{}\\\n\r') }), (text) => {
      assert.equal(codeOf(text).replace(/[^\r\n]/g, ' '), text.replace(/[^\r\n]/g, ' '));
    }),
    RUNS,
  );
});
