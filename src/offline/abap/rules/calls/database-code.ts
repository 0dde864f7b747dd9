// What can be told of SQLScript and Native SQL without parsing them: their ends, their variables and their objects.
import type { Entity } from '../../../model/entity.js';
import { isGeneric } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { UNKNOWN } from '../../../model/types/type.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Span, type Token } from '../../../parsing/token.js';
import { END_OF_AMDP, END_OF_NATIVE_SQL } from '../../source/sentences.js';
import { relationOf } from '../../sql/checks/relations.js';
import { pieceOf } from '../../sql/syntax/parser.js';
import type { Instruction } from '../../syntax/statements.js';
import { perform } from '../../walk/invocations.js';
import { findType, findVariable } from '../../walk/names.js';
import { componentType } from '../../walk/operands.js';
import { undeclared } from '../../walk/undeclared.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule } from '../rule.js';
import { reportFirst, type Suspicion } from '../wording.js';
import { BY_DATABASE, DECLARATIONS, hasOption, IN_DATABASE_CLASS, isFunction } from './amdp.js';

const COMMENTS_AND_TEXTS = /^\*.*|--.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|'[^']*'|".*/.source;
/** Its double quotes hold names, which stay, as does an ABAP comment behind the first line. */
const IN_SQLSCRIPT = new RegExp(`("[^"\\n]*"|"(?<=\\n.*).*)|${COMMENTS_AND_TEXTS}`, 'gm');
const IN_NATIVE_SQL = new RegExp(`()(?:${COMMENTS_AND_TEXTS}|\`.*?\`)`, 'gm');
const SOURCES = /\b(?:FROM|JOIN|UPDATE|UPSERT|INSERT\s+INTO)\s+"?([\w/]+)"?(?![\w/"=]|\s*\.)/gi;
const REFUSED =
  /(?:^|;|\b(?:THEN|ELSE|DO|BEGIN))\s*(COMMIT|ROLLBACK|SET(?=\s+')|(?:CREATE|DROP|ALTER|TRUNCATE|LOCK)(?:\s+(?:LOCAL|GLOBAL|TEMPORARY|COLUMN))*\s+(?:TABLE|VIEW|INDEX))\b(?!\s*=)/gi;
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
const GIVEN =
  'INTERFACES if_amdp_marker_hdb.\nMETHODS run IMPORTING VALUE(id) TYPE mandt.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.';

/** The text behind the current statement, in which comments and the contents of literals are blanks. */
class Code {
  readonly text: string;
  private readonly lead: Span;

  constructor(lead: Span, ignored: RegExp, end: RegExp) {
    const blank = (piece: string, name?: string): string =>
      name || (piece[0] === "'" ? `'${' '.repeat(piece.length - 2)}'` : ' '.repeat(piece.length));
    const rest = lead.part.text.slice(lead.end);
    this.text = rest.slice(0, Math.max(rest.search(end), 0)).replace(ignored, blank);
    this.lead = lead;
  }

  /** The first group of each match. */
  all(pattern: RegExp): Token[] {
    return [...this.text.matchAll(new RegExp(pattern, 'dgi'))].flatMap(({ 1: text, indices }) => {
      const [start = 0, end = 0] = indices?.[1]?.map((index) => index + this.lead.end) ?? [];
      return text
        ? { kind: 'word', part: this.lead.part, start, end, text, upper: text.toUpperCase(), spaced: true }
        : [];
    });
  }
}

function scriptOf(node: Instruction, { sentence }: Walk): Code | undefined {
  const isScript = sentence && node.token('language')?.upper === 'SQLSCRIPT';
  return isScript ? new Code(sentence.end, IN_SQLSCRIPT, END_OF_AMDP) : undefined;
}

const objectsAreListed = defineRule({
  name: 'amdp_using',
  summary:
    'USING lists the tables and views that a database method uses. It changes no schema and ends no transaction.',
  given: GIVEN,
  wrong: `${BY_DATABASE}.\nclients = SELECT mandt FROM t000;`,
  right: `${BY_DATABASE} USING t000.\nclients = SELECT mandt FROM t000;`,
  setting: IN_DATABASE_CLASS,
  on: ['MethodImplementation'],
  check(node, { walk, report }) {
    const code = scriptOf(node, walk);
    const { routine, class: owner } = walk.scope;
    if (!code || !owner || node.find('SCHEMA')) return;
    const { globals } = walk;
    const body = code.text.toUpperCase();
    const used = node.all('used').flatMap(({ token }) => token ?? []);
    const isListed = ({ upper }: Token): boolean => used.some((each) => each.upper === upper);
    const words = new Set(body.match(/[\w/]+(=>[\w/~]+)?/g));
    const idle = used.find(({ upper }) => /^[\w/]+(=>\w+)?$/.test(upper) && !words.has(upper));
    const isOwnName = ({ upper }: Token): boolean =>
      new RegExp(`\\b${upper}"?\\s*(AS\\s*\\(|=)|(:|DECLARE\\s+)${upper}\\b`).test(body) ||
      routine?.signature.parameters.some(({ name }) => name === upper) === true;
    const unlisted = [
      ...code.all(SOURCES).filter((each) => globals.entity(each.upper) && !isOwnName(each)),
      ...code.all(/"([\w/]+=>\w+)"/),
    ].find((each) => !isListed(each));
    const written = code.all(/\b(?:INSERT\s+INTO|DELETE\s+FROM|UPDATE|UPSERT)\s+"?([\w/]+)/).find(isListed);
    const quotedName = code
      .all(/\b(?:FROM|JOIN|CALL)\s+"([^"]+)"(?!\s*\.)/)
      .find((each) => isListed(each) && each.text !== each.upper);
    const [refused] = code.all(REFUSED);
    const method = routine?.method;
    const isIndependent = method && DECLARATIONS.get(method)?.database?.client?.upper === 'INDEPENDENT';
    const usedAs = (test: (entity: Entity) => boolean): Token | undefined =>
      used.find(({ upper }) => [globals.entity(upper) ?? []].flat().some(test));
    const isReadOnly = hasOption(node, 'READ-ONLY') || method?.isReadOnly;
    reportFirst(report, [
      [refused, `A method that the database runs cannot hold ${refused?.upper}.`],
      [isReadOnly && written, `The method writes to ${written?.upper}, so it cannot be READ-ONLY.`],
      [unlisted, `The method uses ${unlisted?.upper}, so USING must list it.`],
      [quotedName, `In double quotes, the database reads a name as it is written. Write "${quotedName?.upper}".`],
      [idle, `The method does not use ${idle?.upper}. Take it out of USING.`],
      [used.find(({ upper }) => upper === `${owner.name}=>${method?.name}`), 'A database method cannot call itself.'],
      [usedAs(({ kind }) => kind === 'abstract' || kind === 'custom'), 'This entity is not in the database.'],
      [
        isIndependent && usedAs((each) => relationOf(each).client !== undefined),
        'CLIENT INDEPENDENT rules out a table with clients.',
      ],
    ]);
  },
});

/** Those that the method has. Undefined where some are not known. */
function parametersOf({ scope: { routine }, globals }: Walk): string[] | undefined {
  const cds = routine?.method && DECLARATIONS.get(routine.method)?.implements;
  const source = cds ? globals.entity(cds.upper) : routine?.signature;
  return source && !source.open ? source.parameters.map(({ name }) => name) : undefined;
}

/** Whether USING or WITH gives this name to a table. */
function isDefined(node: Instruction, { text }: Code, name: string): boolean {
  return (
    node.all('used').some(({ token }) => token?.upper === name) || new RegExp(`\\b${name}\\s+AS\\s*\\(`, 'i').test(text)
  );
}

function unpaired(code: Code): Token | undefined {
  const open: Token[] = [];
  for (const each of code.all(/"[^"\n]*"|([()])/)) {
    if (each.text === '(') open.push(each);
    else if (!open.pop()) return each;
  }
  return open[0];
}

const scriptIsWhole = defineRule({
  name: 'amdp_body',
  summary: 'In SQLScript, each statement ends with a semicolon, and a name behind a colon is a parameter or variable.',
  given: `${GIVEN}\n${BY_DATABASE} USING t000.`,
  wrong: 'clients = SELECT mandt FROM t000 WHERE mandt = :client;',
  right: 'clients = SELECT mandt FROM t000 WHERE mandt = :id;',
  setting: IN_DATABASE_CLASS,
  on: ['MethodImplementation'],
  check(node, { walk, report }) {
    const code = scriptOf(node, walk);
    if (!code) return;
    const [last] = code.all(/(\S)\s*$/);
    const parameters = parametersOf(walk);
    // Whatever declares or assigns a variable names it without a colon, but for the output of a CALL.
    const outputs = code.all(/\bCALL\b([^;]*)/).flatMap(({ upper }) => upper.match(/\w+/g) ?? []);
    const names = [...(parameters ?? []), ...outputs, ...code.all(/(?<![:\w$#])([\w$#]+)/).map(({ upper }) => upper)];
    const stranger =
      parameters &&
      code
        .all(/"[^"\n]*"|(?<![:\w]):([a-z_][\w$#]*)/)
        .find(({ upper }) => !names.includes(upper) && !upper.endsWith('__IN__'));
    const tables = [
      ...(walk.scope.routine?.signature.parameters ?? []).flatMap(({ name, type }) =>
        type.kind === 'table' ? name : [],
      ),
      ...code.all(/(?:^|;)\s*(\w+)\s*=\s*SELECT\b/).map(({ upper }) => upper),
    ];
    const bare = code
      .all(/\b(?:FROM|JOIN)\s+(\w+)(?![\w/]|\s*[.)])/)
      .find(({ upper }) => tables.includes(upper) && !walk.globals.entity(upper) && !isDefined(node, code, upper));
    const [unended] = code.all(/=\s*SELECT\b(?:(?!\b(?:DO|THEN|BEGIN)\b)[^;])*?\b(\w+)\s*=\s*SELECT\b/);
    const [macro] = code.all(/"(\$ABAP\.(?!(?:type|schema)\s*\()\w+)/);
    const odd = code.all(/"\$ABAP\.type\(\s*(\w+)\s*\)/).find(({ upper }) => {
      const type = findType(walk, upper);
      return type && type.kind !== 'unknown' && (type.kind !== 'elementary' || isGeneric(type));
    });
    const result = walk.scope.routine?.signature.parameters.find(({ section }) => section === 'RETURNING');
    const givesTable = result ? result.type.kind === 'table' : isFunction(node) && parameters !== undefined;
    reportFirst(report, [
      [!last && node.token('name'), 'A method that the database runs cannot be empty.'],
      ...HABITS.map(
        ([{ source }, text]): Suspicion => [code.all(new RegExp(`"[^"\\n]*"|${source}`))[0], `In SQLScript, ${text}.`],
      ),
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

const nativeHostVariables = defineRule({
  name: 'native_sql_variable',
  summary: 'In Native SQL, a name behind a colon is that of a field or a structure of the program.',
  wrong: 'DATA ids TYPE TABLE OF mandt.\nEXEC SQL.\nSELECT mandt INTO :ids FROM t000\nENDEXEC.',
  right: 'DATA id TYPE mandt.\nEXEC SQL.\nSELECT mandt INTO :id FROM t000\nENDEXEC.',
  on: ['ExecSql'],
  check(node, { walk, report }) {
    perform(walk, node);
    const code = walk.sentence && new Code(walk.sentence.end, IN_NATIVE_SQL, END_OF_NATIVE_SQL);
    // The procedures and triggers of a database have colons of their own.
    if (!code || /\b(CREATE|BEGIN)\b/i.test(code.text)) return;
    for (const path of code.all(/(?<![:\w]):((?:<\w+>|[a-z_]\w*)(?:-[a-z_]\w*)?)(?![\w~=]>?|->)/)) {
      const cut = path.text.includes('-') ? path.text.indexOf('-') : path.text.length;
      const name = pieceOf(path, 0, cut);
      if (findVariable(walk, path.upper)?.kind === 'variable' && cut < path.text.length) continue;
      const found = findVariable(walk, name.upper);
      const whole = found?.kind === 'variable' ? found.type : undeclared(walk, name, found, 'read');
      const row = whole.kind === 'table' && whole.hasHeaderLine ? (whole.row ?? UNKNOWN) : whole;
      const type =
        cut < path.text.length && row.kind === 'structure'
          ? componentType(walk, row, pieceOf(path, cut + 1), quoted(name))
          : row;
      if (type.kind === 'table' || type.kind === 'enumeration')
        report(path, `Native SQL takes a field or a structure, not ${quoted(path)} (${typeText(type, true)}).`);
    }
  },
});

export const DATABASE_CODE_RULES = [objectsAreListed, scriptIsWhole, nativeHostVariables];
