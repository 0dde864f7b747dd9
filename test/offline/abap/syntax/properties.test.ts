import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sentencesOf } from '../../../../src/offline/abap/source/sentences.js';
import { AbapCursor } from '../../../../src/offline/abap/syntax/cursor.js';
import { check, errorsOf } from '../../harness.js';

const SEEDED = { seed: 11, numRuns: 300 };
const PIECES = [
  ...'IF ENDIF LOOP AT INTO WHERE DATA DATA( TYPE VALUE COND WHEN THEN FOR IN WRITE SORT BY PERFORM USING CLASS METHOD'.split(
    ' ',
  ),
  ...'DEFINE END-OF-DEFINITION &1 INCLUDE EXEC SQL SUBMIT WITH END OF NOT AND a b <f> 1 1.5 #( ( ) [ ] - -> => + * // /* = == ; : , . .'.split(
    ' ',
  ),
  ...[
    "'",
    "'a'",
    '`',
    '|',
    '|a{',
    '}',
    '}|',
    '"',
    '\\_a',
    '\n',
    '\n*',
    '##X',
    '\u00a0',
    '\u200b',
    '\u2018',
    '\u2013',
    '\x1a',
    '😀',
  ],
];
const soup = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', '')), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.flat().join(''));
const anyText = fc.oneof(soup, soup, fc.string({ unit: 'binary' }));

const HEAD = 'REPORT zp.\nDATA: a TYPE zany, b TYPE zany.\n';
const checkBody = (body) => check({ kind: 'program', name: 'ZP', source: HEAD + body });

test('tokens lie in their text, in order and without overlap', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      for (const { tokens, faults } of sentencesOf({ text })) {
        for (const { start, end } of [...tokens, ...faults.map(({ at }) => at)])
          assert.ok(start < end && end <= text.length);
        for (const [index, { start }] of tokens.entries()) assert.ok(start >= (tokens[index - 1]?.end ?? 0));
      }
    }),
    SEEDED,
  );
});

test('any text gets a report whose positions lie in it', () => {
  fc.assert(
    fc.property(anyText, (body) => {
      const lines = (HEAD + body).split(/\r\n?|\n/);
      for (const { line, column, text } of checkBody(body).findings) {
        assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
        assert.doesNotMatch(text, /undefined/);
      }
    }),
    SEEDED,
  );
});

/** Each is a list of words, between which any layout may stand. */
const { value, condition } = fc.letrec((tie) => {
  const shape = (text) => {
    const words = text
      .split(' ')
      .map((word) => (word === 'V' ? tie('value') : word === 'C' ? tie('condition') : fc.constant([word])));
    return fc.tuple(...words).map((lists) => lists.flat());
  };
  const oneOf = (...texts) => fc.oneof({ maxDepth: 3, depthIdentifier: 'abap' }, ...texts.map(shape));
  return {
    value: oneOf(
      'a',
      'b-c->d+1(2)',
      'a[ V ]-c',
      'a[ c = V d = V ]',
      'a->m( V )',
      'zcl_any=>m( p = V q = V )->n( )',
      'CONV zany( V * ( V - 1 ) )',
      "CONV zany( |x{ V WIDTH = 2 }| && 'it''s' )",
      'COND zany( WHEN C THEN V ELSE V )',
      'SWITCH zany( V WHEN 1 OR 2 THEN V )',
      'VALUE zany( ( c = V ) ( c = V d = V ) )',
      'CORRESPONDING zany( a MAPPING c = d EXCEPT e )',
    ),
    condition: oneOf('a IS INITIAL', 'V <= V', 'V NOT BETWEEN V AND V', 'V IN b', 'NOT ( C )', 'C AND C', '( C OR C )'),
  };
});
const statement = fc.oneof(
  value.map((words) => ['a', '=', ...words]),
  condition.map((words) => ['ASSERT', ...words]),
);

test('sound expressions pass', () => {
  fc.assert(
    fc.property(statement, (words) => assert.deepEqual(errorsOf(checkBody(`${words.join(' ')}.`)), [])),
    SEEDED,
  );
});

test('letter case and layout change no finding', () => {
  const gap = fc.constantFrom(' ', '\t', '\n ', '\r\n  ', ' " it\'s. |\n ', '\n* a.\n ', ' ##NEEDED ');
  const styles = fc.infiniteStream(fc.tuple(gap, fc.boolean()));
  const rulesOf = (body) => checkBody(body).findings.map(({ rule }) => rule);
  fc.assert(
    fc.property(statement, fc.boolean(), styles, (sound, isFaulty, style) => {
      const words = isFaulty ? [...sound, '+', 'undeclared'] : sound;
      const styled = words.map((word) => {
        const [blank, isUpper] = style.next().value;
        return blank + (isUpper ? word.toUpperCase() : word.toLowerCase());
      });
      assert.deepEqual(rulesOf(`${styled.join('')}.`), rulesOf(`${words.join(' ')}.`));
    }),
    SEEDED,
  );
});

const LONG = {
  'a sum': (n) => `a = ${'b + '.repeat(n)}1.`,
  'a list': (n) => `CONCATENATE ${'b '.repeat(n)}INTO a.`,
  'a list that does not parse': (n) => `PERFORM f USING ${'b '.repeat(n)}).`,
  'a chain': (n) => `CLEAR: ${'b, '.repeat(n)}a.`,
  'a condition': (n) => `ASSERT ${'( a = b ) OR '.repeat(n)}a = 1.`,
  rows: (n) => `a = VALUE #( ${'( c = 1 ) '.repeat(n)}).`,
  selections: (n) => `SUBMIT zq ${'WITH c = 1 '.repeat(n)}WITH.`,
  'lines without a period': (n) => `${'CLEAR a\n'.repeat(n)}.`,
  'open parentheses': (n) => `a = ${'( '.repeat(n)}.`,
  'nested conditions': (n) => `ASSERT ${'( '.repeat(n)}a = 1 ${') '.repeat(n)}.`,
  calls: (n) => `a = b${'->m( )'.repeat(n)}.`,
  'a path': (n) => `a = b${'-c'.repeat(n)}.`,
};

for (const [name, make] of Object.entries(LONG)) {
  test(`the work for ${name} grows with its length, and no faster`, (context) => {
    const { peek } = AbapCursor.prototype;
    let looks = 0;
    AbapCursor.prototype.peek = function (ahead) {
      looks++;
      return peek.call(this, ahead);
    };
    context.after(() => delete AbapCursor.prototype.peek);
    const workFor = (count) => {
      looks = 0;
      checkBody(make(count));
      return looks;
    };
    assert.ok(workFor(8000) < 5 * workFor(2000));
  });
}

test('a chain of 700 calls passes', () => {
  assert.deepEqual(errorsOf(checkBody(LONG.calls(700))), []);
});
