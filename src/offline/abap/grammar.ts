import { type ABAPObject, Objects } from '@abaplint/core';
import { blockFaults } from './blocks.js';
import { fileNameOf, type Grammar, hasUnknownStatement, parsed } from './parse.js';
import { blanked } from './source/text.js';
import { StatementReader, swallowedStatements, type UnknownStatement } from './statements.js';
import { compare, hidesGlobals, type Problem, placeOf, type Repair, type Unit } from './unit.js';

export interface ParsedUnit {
  object: ABAPObject;
  problems: Problem[];
  /** The statements that the object's tree lacks. */
  unknown: UnknownStatement[];
  /** Whether every file has a tree. Without one no name can be checked. */
  whole: boolean;
}

const OBJECTS = { CLAS: Objects.Class, INTF: Objects.Interface, PROG: Objects.Program, FUGR: Objects.FunctionGroup };
const REPAIR_ROUNDS = 4;
/** Additions that the parser rejects and that change no name or type. */
const UNKNOWN_ADDITION =
  /FOR\s+TESTING(?<=(?:\bDEFERRED|\bCREATE\s+OBJECT\s+\S+)\s+FOR\s+TESTING)|\bFOR\s+EVENTS\s+OF\s+[\w/]+/gi;

function parseOnce(unit: Unit, texts: Map<string, string[]>, grammar: Grammar): ParsedUnit & { repairs: Repair[] } {
  const files = new Map([...texts].map(([name, lines]) => [name, lines.join('\n').replace(UNKNOWN_ADDITION, blanked)]));
  if (unit.signatures) files.set(fileNameOf(unit.type, unit.name, 'xml'), unit.signatures);
  const object = parsed<ABAPObject>(new OBJECTS[unit.type](unit.name), files, grammar);
  const reader = hasUnknownStatement(object)
    ? new StatementReader(object.getABAPFiles(), grammar, hidesGlobals(unit))
    : undefined;
  const unknown = object.getABAPFiles().flatMap((file) => reader?.unknownIn(file) ?? []);
  const swallowed = object.getABAPFiles().flatMap(swallowedStatements);
  const problems = [...unknown.filter(({ macro }) => !macro), ...swallowed].map(({ problem }) => problem);
  const periods = [...unknown.flatMap(({ repair }) => repair ?? []), ...swallowed];
  const result = { object, problems, unknown, whole: object.getParsingIssues().length === 0, repairs: periods };
  if (periods.length > 0) return result;

  for (const issue of object.getParsingIssues()) {
    const file = object.getABAPFileByName(issue.getFilename());
    const { repairs, strays } = file ? blockFaults(file) : { repairs: [], strays: [] };
    // A statement that was not understood may be the one that opens or closes the block.
    const unread = unknown.filter(({ problem }) => problem.file === issue.getFilename());
    if (unread.some(({ problem, macro }) => !problem.advisory && !macro)) continue;
    result.repairs.push(...repairs);
    problems.push(...repairs.map(({ problem }) => problem));
    if (unread.length > 0) continue;
    problems.push(...strays);
    if (repairs.length + strays.length > 0) continue;
    // abaplint puts "Expected …" at the first line, wherever the fault is.
    const start = issue.getMessage().startsWith('Expected') ? { line: 0, column: 0 } : placeOf(issue.getStart());
    problems.push({ file: issue.getFilename(), start, code: 'structure', text: `${issue.getMessage()}.` });
  }
  return result;
}

function apply(repairs: Repair[], texts: Map<string, string[]>): void {
  const distinct = new Map(repairs.map((repair) => [JSON.stringify(repair), repair]));
  for (const { problem, at, insert } of [...distinct.values()].sort((a, b) => compare(a.at, b.at)).reverse()) {
    const lines = texts.get(problem.file) ?? [];
    const line = lines[at.line - 1] ?? '';
    lines[at.line - 1] = line.slice(0, at.column - 1) + insert + line.slice(at.column - 1);
  }
}

export function parseUnit(unit: Unit, grammar: Grammar): ParsedUnit {
  const texts = new Map(unit.files.map(({ name, lines }) => [name, [...lines]]));
  const repaired: Problem[] = [];
  for (let round = 1; ; round++) {
    const { repairs, ...result } = parseOnce(unit, texts, grammar);
    if (repairs.length === 0 || round === REPAIR_ROUNDS) {
      // A closing statement put in at the wrong place can upset the nesting anew.
      const guessed = repaired.some(({ code }) => code === 'structure');
      return {
        ...result,
        problems: [...repaired, ...result.problems.filter(({ code }) => !guessed || code !== 'structure')],
      };
    }
    repaired.push(...repairs.map(({ problem }) => problem));
    apply(repairs, texts);
  }
}
