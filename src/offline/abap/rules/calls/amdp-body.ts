// What can be told of SQLScript without parsing it: its ends, its variables, and habits from ABAP.

import { resultOf } from '../../../model/symbols.js';
import { isGeneric } from '../../../model/types/families.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Token } from '../../../parsing/token.js';
import type { Instruction } from '../../syntax/statements.js';
import { findType } from '../../walk/names.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule } from '../rule.js';
import { reportFirst, type Suspicion } from '../wording.js';
import { BY_DATABASE, DECLARATIONS, IN_DATABASE_CLASS, isFunction, UP_TO_METHOD } from './amdp.js';
import { type Code, scriptOf } from './database-code.js';

/** What is ABAP's, and what SQLScript has for it. */
const HABITS: [RegExp, string][] = [
  [/(")/, 'a comment begins with --'],
  [/(`)/, "a text stands in '…'"],
  [/[\s(,=](@[a-z_])/, 'a variable is written with ":", not with "@"'],
  [/\w(~)[\w*]/, 'a column follows its table behind ".", not "~"'],
  [/(?<![\w:.])(SY-[a-z]+)/, 'there are no system fields. Use a parameter, SESSION_CONTEXT( ) or CURRENT_DATE'],
  [/\b(END(?:IF|WHILE|FOR|LOOP))\s*;/, 'END is a word of its own, as in END IF'],
  [/\b(INTO\s+(?:CORRESPONDING\s+FIELDS|TABLE))\s/, 'a table is filled with name = SELECT …'],
  [/\bSELECT\s+(SINGLE)\s+(?!FROM\b|AS\b)[\w*]/, 'TOP 1 reads one row'],
  [/\b(UP\s+TO)\s+\S+\s+ROWS\b/, 'LIMIT or TOP limits the rows'],
  [/\bORDER\s+BY\s+[\w.]+\s+((?:A|DE)SCENDING)\b/, 'the orders are ASC and DESC'],
];

const LONE_QUOTE = /\n(?!\*)(?:[^'"\n-]|-(?!-)|'[^'\n]*')*--(?:[^'"`|\n]|'[^'\n]*')*(')[^'\n]*(?=\n)/;

/** Those that the method has. Undefined where some are not known. */
function parametersOf({ scope: { routine }, globals }: Walk): string[] | undefined {
  const cds = routine?.method && DECLARATIONS.get(routine.method)?.implements;
  const source = cds ? globals.entity(cds.upper) : routine?.signature;
  return source && !source.open ? source.parameters.map(({ name }) => name) : undefined;
}

function undeclaredIn(code: Code, parameters: string[]): Token | undefined {
  // Whatever declares or assigns a variable names it without a colon, but for the output of a CALL.
  const outputs = code.all(/\bCALL\b([^;]*)/).flatMap(({ upper }) => upper.match(/\w+/g) ?? []);
  const names = new Set([...parameters, ...outputs, ...code.all(/(?<![:\w$#])([\w$#]+)/).map(({ upper }) => upper)]);
  return code
    .all(/"[^"\n]*"|(?<![:\w]):([a-z_][\w$#]*)/)
    .find(({ upper }) => !names.has(upper) && !upper.endsWith('__IN__'));
}

function tableWithoutColon(node: Instruction, code: Code, { scope, globals }: Walk): Token | undefined {
  const tables = [
    ...(scope.routine?.signature.parameters ?? []).flatMap(({ name, type }) => (type.kind === 'table' ? name : [])),
    ...code.all(/(?:^|;)\s*(\w+)\s*=\s*SELECT\b/).map(({ upper }) => upper),
  ];
  // The dictionary, USING or WITH may give another table the same name.
  const isDefined = (name: string): boolean =>
    globals.entity(name) !== undefined ||
    node.all('used').some(({ token }) => token?.upper === name) ||
    new RegExp(`\\b${name}\\s+AS\\s*\\(`, 'i').test(code.text);
  return code
    .all(/\b(?:FROM|JOIN)\s+(\w+)(?![\w/]|\s*[.)])/)
    .find(({ upper }) => tables.includes(upper) && !isDefined(upper));
}

function unpaired(code: Code): Token | undefined {
  const open: Token[] = [];
  for (const each of code.all(/"[^"\n]*"|([()])/)) {
    if (each.text === '(') open.push(each);
    else if (!open.pop()) return each;
  }
  return open[0];
}

export const scriptIsWhole = defineRule({
  name: 'amdp_body',
  summary: 'In SQLScript, each statement ends with a semicolon, and a name behind a colon is a parameter or variable.',
  given: `${UP_TO_METHOD}\n${BY_DATABASE} USING t000.`,
  wrong: 'clients = SELECT mandt FROM t000 WHERE mandt = :client;',
  right: 'clients = SELECT mandt FROM t000 WHERE mandt = :id;',
  setting: IN_DATABASE_CLASS,
  on: ['MethodImplementation'],
  check(node, { walk, report }) {
    const code = scriptOf(node, walk);
    if (!code) return;
    const [last] = code.all(/(\S)\s*$/);
    const parameters = parametersOf(walk);
    const stranger = parameters && undeclaredIn(code, parameters);
    const bare = tableWithoutColon(node, code, walk);
    const [unended] = code.all(/=\s*SELECT\b(?:(?!\b(?:DO|THEN|BEGIN)\b)[^;])*?\b(\w+)\s*=\s*SELECT\b/);
    const [macro] = code.all(/"(\$ABAP\.(?!(?:type|schema)\s*\()\w+)/);
    const odd = code.all(/"\$ABAP\.type\(\s*(\w+)\s*\)/).find(({ upper }) => {
      const type = findType(walk, upper);
      return type && type.kind !== 'unknown' && (type.kind !== 'elementary' || isGeneric(type));
    });
    const result = resultOf(walk.scope.routine?.signature);
    const givesTable = result ? result.type.kind === 'table' : isFunction(node) && parameters !== undefined;
    reportFirst(report, [
      [!last && node.token('name'), 'A method that the database runs cannot be empty.'],
      ...HABITS.map(
        ([{ source }, text]): Suspicion => [code.all(new RegExp(`"[^"\\n]*"|${source}`))[0], `In SQLScript, ${text}.`],
      ),
      [
        code.all(LONE_QUOTE, code.source)[0],
        "ABAP takes a quote in a comment behind -- for the start of a literal. Leave it out, or put * at the line's start.",
      ],
      [unpaired(code), 'This parenthesis has no partner.'],
      [unended, 'In SQLScript, each statement ends with a semicolon. One is missing before this.'],
      [last?.text !== ';' && last, 'In SQLScript, each statement ends with a semicolon.'],
      [bare, `A table variable is read with a colon: :${bare?.text}.`],
      [
        stranger,
        `${stranger && quoted(stranger)} is no parameter or variable.${didYouMean(stranger?.upper ?? '', parameters ?? [])}`,
      ],
      [
        macro ?? code.all(/"(\$ABAP)\./).find(({ text, upper }) => text !== upper),
        'The macros are "$ABAP.type( … )" and "$ABAP.schema( … )".',
      ],
      [odd, '$ABAP.type takes an elementary type that is not generic.'],
      [
        givesTable && !/\bRETURN\b/i.test(code.text) && node.token('name'),
        'A table function needs RETURN before its result.',
      ],
    ]);
  },
});
