import type { Fault } from '../../parsing/cursor.js';
import type { Span, Token } from '../../parsing/token.js';
import { SOURCE } from './explanations.js';
import { Lexer } from './lexer.js';

/** The tokens of one statement, before it is parsed. Each link of a chain is a sentence of its own. */
export interface Sentence {
  tokens: Token[];
  /** The period or comma, or the last token where there is none. */
  end: Span;
  faults: readonly Fault[];
  pragmas: readonly string[];
  /** Its text is broken in such a way that parsing it would only find follow-up errors. */
  isGarbled?: boolean;
  isExpanded?: boolean;
  /** In a chain: the index of its first token behind the colon, and the comma before that. */
  link?: { start: number; comma?: Span };
  /** Text in another language follows it, which is not read. */
  leadsForeignText?: boolean;
}

const NONE: readonly never[] = [];
/** In a comment line, the closing word does not count. */
export const END_OF_NATIVE_SQL = /\bENDEXEC\b(?<!^(?:\*|[ \t]*").*)/gim;
export const END_OF_AMDP = /\bENDMETHOD\b(?<!^(?:\*|[ \t]*(?:"|--)).*)/gim;

/** Where the text in another language that follows this statement ends. */
function foreignTextEnd(tokens: Token[]): RegExp | undefined {
  const first = tokens[0]?.upper;
  if (first === 'EXEC' && tokens[1]?.upper === 'SQL') return END_OF_NATIVE_SQL;
  return first === 'METHOD' && tokens[2]?.upper === 'BY' && tokens[3]?.upper === 'DATABASE' ? END_OF_AMDP : undefined;
}

export function missingPeriod(last: Token): Fault {
  return { at: last, rule: SOURCE.missing_period, text: `A period is missing after "${last.text.slice(0, 40)}".` };
}

export function* sentencesOf(part: Span['part']): Generator<Sentence> {
  const lexer = new Lexer(part);
  let tokens: Token[] = [];
  let prefix: Token[] | undefined;
  let link: Sentence['link'];
  let depth = 0;
  let followsColon = false;
  const finish = (end: Span): Sentence => {
    const { faults, pragmas, ranOff } = lexer;
    const sentence = {
      tokens,
      end,
      faults: faults.length > 0 ? faults.splice(0) : NONE,
      pragmas: pragmas.length > 0 ? pragmas.splice(0) : NONE,
      isGarbled: ranOff,
      link,
    };
    link = prefix && { start: prefix.length, comma: end };
    tokens = prefix ? [...prefix] : [];
    depth = 0;
    lexer.ranOff = false;
    return sentence;
  };
  for (let token = lexer.next(); token; token = lexer.next()) {
    const symbol = token.kind === 'symbol' ? token.text : '';
    if (symbol === '.') {
      prefix = undefined;
      const foreignEnd = foreignTextEnd(tokens);
      yield foreignEnd ? { ...finish(token), leadsForeignText: true } : finish(token);
      if (foreignEnd) lexer.skipTo(foreignEnd);
    } else if (symbol === ',' && prefix && depth <= 0) yield finish(token);
    else if (symbol === ':') {
      prefix ??= [...tokens];
      link ??= { start: prefix.length };
      depth = 0;
    } else {
      if (symbol === '(') depth++;
      else if (symbol === ')') depth--;
      tokens.push(followsColon && !token.spaced ? { ...token, spaced: true } : token);
      if (lexer.ranOff && /\.\s*$/.test(token.text)) {
        prefix = undefined;
        yield finish(token);
      }
    }
    followsColon = symbol === ':' || (symbol === ',' && tokens.length === prefix?.length);
  }
  const last = tokens.at(-1);
  if (last && !lexer.ranOff) lexer.faults.push(missingPeriod(last));
  if (last || lexer.faults.length > 0) yield finish(last ?? { part, start: 0, end: 0 });
}
