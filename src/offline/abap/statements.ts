// Statements that the parser does not know: a missing period, a mistake, or something that it cannot know.
import { type ABAPFile, NativeSQL, type Nodes, Statements, type Token, Unknown, VirtualPosition } from '@abaplint/core';
import { shorten } from '../../common/text.js';
import { didYouMean } from '../diagnostics/findings.js';
import { isGrammarGap } from './gaps.js';
import { dialectName, lintConfig } from './lint-config.js';
import { couldBeFromTypePool, isLocalByName, KEYWORDS } from './naming.js';
import { type Grammar, isStatement } from './parse.js';
import { type Problem, placeOf, problemAt, type Repair } from './unit.js';

export interface UnknownStatement {
  tokens: Token[];
  problem: Problem;
  repair?: Repair;
  /** Set when it may be a call of a macro that is not seen. */
  macro?: string;
}

/** Macros that table TRMAC gives to every program. */
const SYSTEM_MACRO = /^(BREAK|RP[-_].+|PNP[-_].+)$/i;
const MACRO_CALL = /^([\w/%-]+)(?:\s*[.,]$|\s+(?![?+*/&-]{0,2}=\s))/;

const GAP = 'This statement was not checked: it has a syntax that the offline engine knows only in part.';

function textOf(tokens: readonly Token[]): string {
  return tokens
    .map((token, index) => (tokens[index - 1]?.getEnd().equals(token.getStart()) ? '' : ' ') + token.getStr())
    .join('')
    .trim();
}

/** The call of the macro that a statement comes from. */
function macroCallOf(statement: Nodes.StatementNode): string | undefined {
  const start = statement.getFirstToken().getStart();
  return start instanceof VirtualPosition ? `${start.getRow()}:${start.getCol()}` : undefined;
}

/** abaplint's expansion splits dynamic calls, and garbles an argument that holds a "$". */
function garbledMacroCalls(statements: readonly Nodes.StatementNode[]): Set<string | undefined> {
  const garbled = statements.filter(
    (each) => each.get() instanceof Unknown && macroCallOf(each) && /[-=]> \(|&\d/.test(textOf(each.getTokens())),
  );
  return new Set(garbled.map(macroCallOf));
}

function isEnded(tokens: readonly Token[]): boolean {
  return /^[.,]$/.test(tokens.at(-1)?.getStr() ?? '');
}

function depthChange(token: Token): number {
  return Number(/^[([]$/.test(token.getStr())) - Number(/^[)\]]$/.test(token.getStr()));
}

function isBalanced(tokens: Token[]): boolean {
  return tokens.reduce((depth, token) => depth + depthChange(token), 0) === 0;
}

/** Where a line begins outside all brackets. */
function lineStarts(tokens: Token[]): number[] {
  let depth = 0;
  return tokens.flatMap((token, index) => {
    const begins = depth === 0 && index > 0 && token.getRow() !== tokens[index - 1]?.getRow();
    depth += depthChange(token);
    return begins ? [index] : [];
  });
}

function periodAfter(file: string, token: Token): Repair {
  const problem = problemAt(file, token, 'parser_error', `A period is missing after "${shorten(token.getStr(), 40)}".`);
  return { problem, at: placeOf(token.getEnd()), insert: '.' };
}

/** Without its period, CATCH or RAISING takes the next statement for class names, and RETURN takes an ENDIF. */
export function swallowedStatements(file: ABAPFile): Repair[] {
  return file.getStatements().flatMap((statement) => {
    const type = statement.get();
    const mayTake =
      type instanceof Statements.Catch || type instanceof Statements.MethodDef || file.getStructure() === undefined;
    if (!mayTake || type instanceof Unknown || type instanceof NativeSQL) return [];
    const tokens = statement.getTokens();
    const cut = tokens.findIndex((token, index) => {
      const word = token.getUpperStr();
      const isMethod = word === 'METHODS' && !/^(TYPE|LIKE)$/.test(tokens[index + 1]?.getUpperStr() ?? '');
      const isStray =
        (type instanceof Statements.MethodDef && isMethod) ||
        type instanceof Statements.Catch ||
        (index === tokens.length - 2 && /^END[A-Z]/.test(word));
      return isStray && token.getRow() > (tokens[index - 1] ?? token).getRow() && KEYWORDS.includes(word);
    });
    const last = tokens[cut - 1];
    return last ? [periodAfter(file.getFilename(), last)] : [];
  });
}

export class StatementReader {
  private readonly grammar: Grammar;
  private readonly macros: string[];
  private readonly macrosHidden: boolean;

  constructor(files: readonly ABAPFile[], grammar: Grammar, includesHidden: boolean) {
    const statements = files.flatMap((file) => file.getStatements());
    const defines = statements.filter((each) => each.get() instanceof Statements.Define);
    this.grammar = grammar;
    this.macros = defines.map((each) => each.getTokens()[1]?.getStr() ?? '');
    this.macrosHidden = includesHidden;
  }

  unknownIn(file: ABAPFile): UnknownStatement[] {
    const statements = file.getStatements();
    const garbled = garbledMacroCalls(statements);
    return statements.flatMap((statement, index): UnknownStatement[] => {
      if (!(statement.get() instanceof Unknown)) return [];
      if (garbled.has(macroCallOf(statement))) {
        const problem = problemAt(file.getFilename(), statement.getFirstToken(), 'parser_error', GAP);
        return [{ tokens: [...statement.getTokens()], problem: { ...problem, advisory: true } }];
      }
      // abaplint cuts a statement in two when its last lines make sense alone.
      const tail = isEnded(statement.getTokens()) ? [] : (statements[index + 1]?.getTokens() ?? []);
      return [this.judge(file.getFilename(), statement, [...statement.getTokens(), ...tail])];
    });
  }

  private judge(file: string, statement: Nodes.StatementNode, tokens: Token[]): UnknownStatement {
    const text = textOf(tokens);
    const macro = this.unseenMacro(text);
    const isGap = isGrammarGap(text) && isBalanced(tokens) && !this.isNewer(text);
    const last = this.beforeMissingPeriod(tokens, isGap || macro !== undefined);
    if (last) {
      const repair = periodAfter(file, last);
      return { tokens, problem: repair.problem, repair };
    }
    const colon = statement.getColon()?.getStart();
    const first = (colon && tokens.find((token) => token.getStart().isAfter(colon))) ?? statement.getFirstToken();
    const range = { getStart: () => first.getStart(), getEnd: () => statement.getEnd() };
    const problem = problemAt(file, range, 'parser_error', isGap ? GAP : this.complaint(text));
    return { tokens, macro, problem: { ...problem, advisory: isGap } };
  }

  private parses(tokens: Token[]): boolean {
    return isStatement(`${textOf(isEnded(tokens) ? tokens.slice(0, -1) : tokens)}.`, this.grammar, this.macros);
  }

  private beforeMissingPeriod(tokens: Token[], doubtful: boolean): Token | undefined {
    if (!isEnded(tokens) && (doubtful || this.parses(tokens))) return tokens.at(-1);
    const margin = tokens[0]?.getCol() ?? 0;
    const starts = lineStarts(tokens);
    const outdented = starts.filter((index) => (tokens[index]?.getCol() ?? 0) <= margin);
    const head = (index: number): boolean => this.parses(tokens.slice(0, index));
    const tail = (index: number): boolean => this.parses(tokens.slice(index));
    const isKeyword = (index: number): boolean => KEYWORDS.includes(tokens[index]?.getStr().toUpperCase() ?? '');
    const cut = doubtful
      ? (starts.find((index) => head(index) && tail(index)) ?? outdented.find(tail))
      : ([...outdented, ...starts].find((index) => head(index) && tail(index)) ??
        outdented.find((index) => isKeyword(index) && head(index)));
    return cut === undefined ? undefined : tokens[cut - 1];
  }

  private unseenMacro(text: string): string | undefined {
    const name = MACRO_CALL.exec(text)?.[1]?.toUpperCase();
    if (!name || KEYWORDS.includes(name) || isLocalByName(name) || didYouMean(name, KEYWORDS)) return undefined;
    return this.macrosHidden || SYSTEM_MACRO.test(name) || couldBeFromTypePool(name) ? name : undefined;
  }

  /** Whether it is refused only because of the chosen release or language. */
  private isNewer(text: string): boolean {
    return isStatement(text.replace(/,$/, '.'), lintConfig(undefined, {}), this.macros);
  }

  private complaint(text: string): string {
    const quoted = `"${shorten(text.replace(/\s*[.,]$/, ''), 60)}"`;
    if (this.isNewer(text)) return `${quoted} is not available in ${dialectName(this.grammar)}.`;
    return `${quoted} is not a valid statement.${didYouMean(MACRO_CALL.exec(text)?.[1] ?? '', KEYWORDS)}`;
  }
}
