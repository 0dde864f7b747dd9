// Takes sentences one by one through macros, includes, the parser and the walk.
import { didYouMean } from '../../../common/nearest.js';
import type { Span, Token } from '../../parsing/token.js';
import type { Part } from '../../workspace/catalog.js';
import { couldBeFromTypePool } from '../model/naming.js';
import { expanded, wordsOf } from '../source/macros.js';
import { type Sentence, sentencesOf } from '../source/sentences.js';
import { ASSIGNING_OPERATORS } from '../syntax/constructors.js';
import { AbapCursor } from '../syntax/cursor.js';
import { KEYWORDS } from '../syntax/keywords.js';
import { recover } from '../syntax/recovery.js';
import { isKeyword, parseStatement, type Reading } from '../syntax/statements.js';
import { UNKNOWN, unseen } from '../types/type.js';
import { salvage } from './salvage.js';
import { walkStatement } from './statements.js';
import type { Walk } from './walk.js';

/** Macros that table TRMAC gives to every program. */
const SYSTEM_MACRO = /^(RP[-_].+|PNP[-_].+)$/;
/** Generated lists of function modules, and SAP's includes of icon and colour constants. */
const NOTHING_TO_SEE = /^(\/\w+\/)?L.+(U(XX|\d\d)|\$\w\w)$|^<(ICON|SYMBOL|COLOR|LINE|LIST)>$/;
const DEEPEST_MACRO = 16;
const MOST_EXPANSIONS = 500_000;

function firstWord(tokens: Token[]): string {
  let word = tokens[0]?.upper ?? '';
  for (
    let index = 1;
    tokens[index]?.spaced === false && /^[-\w]/.test(tokens[index]?.upper ?? '') && tokens[index]?.upper !== '->';
    index++
  )
    word += tokens[index]?.upper;
  return word;
}

export class Reader {
  hasFaults = false;
  /** Macros whose text is not known stand for nothing. */
  readonly macros = new Map<string, Sentence[] | undefined>();
  private readonly walk: Walk;
  private readonly reading: Reading;
  private defining: { at: Span; body: Sentence[] } | undefined;
  private readonly including: Part[] = [];
  private readonly repaired = new Set<Span>();
  private macroDepth = 0;
  private expansions = 0;

  constructor(walk: Walk) {
    this.walk = walk;
    this.reading = {
      mayBeItab: (name) => {
        const found = walk.scope.find('variable', name);
        return found?.kind === 'variable' && found.type.kind !== 'structure' && !found.isWorkArea;
      },
    };
  }

  /** It stops as soon as `isDone`, and the rest can be read later. */
  read(sentences: Iterator<Sentence>, isDone?: () => boolean): void {
    for (let next = sentences.next(); !next.done; next = sentences.next()) {
      this.take(next.value);
      if (isDone?.()) return;
    }
    if (!this.defining) return;
    this.walk.error(
      this.defining.at,
      'unclosed_block',
      'This DEFINE is not closed: END-OF-DEFINITION is missing.',
      'structure',
    );
    this.defining = undefined;
  }

  readPart(part: Part): void {
    if (this.including.includes(part)) return;
    this.including.push(part);
    this.read(sentencesOf(part));
    this.including.pop();
  }

  private take(sentence: Sentence): void {
    const { tokens, faults } = sentence;
    const word = firstWord(tokens);
    if (this.defining) {
      if (word === 'END-OF-DEFINITION') this.defining = undefined;
      else this.defining.body.push(sentence);
      return;
    }
    for (const fault of faults) this.walk.diagnostics.syntax(fault);
    const [first, second] = tokens;
    if (!first) return;
    if (sentence.isGarbled) this.giveUp(sentence, word);
    else if (second && ASSIGNING_OPERATORS.has(second.upper) && !this.macros.has(word)) this.parse(sentence, word);
    else if (word === 'DEFINE' && second) this.define(sentence, first);
    else if (this.macros.has(word) && this.isMacroCall(sentence, word)) this.expand(sentence, first, word);
    else if (!(word === 'INCLUDE' && this.include(sentence, first))) this.parse(sentence, word);
  }

  private isVariable(name: string): boolean {
    return this.walk.scope.find('variable', name)?.kind === 'variable';
  }

  private isMacroCall({ tokens }: Sentence, word: string): boolean {
    const [name, next = ''] = wordsOf(tokens);
    return name?.length === word.length && !(ASSIGNING_OPERATORS.has(next) && this.isVariable(word));
  }

  private define({ tokens }: Sentence, at: Token): void {
    this.defining = { at, body: [] };
    this.macros.set(wordsOf(tokens)[1]?.toUpperCase() ?? '', this.defining.body);
  }

  private expand(sentence: Sentence, at: Token, name: string): void {
    const body = this.macros.get(name);
    this.expansions += body?.length ?? 0;
    if (!body) this.passOverMacro(at, name, true);
    else if (this.macroDepth >= DEEPEST_MACRO || this.expansions > MOST_EXPANSIONS)
      this.walk.diagnostics.skipped(at, 'its macros call each other too often.');
    else {
      this.macroDepth++;
      for (const each of expanded(body, sentence)) this.take(each);
      this.macroDepth--;
    }
  }

  private include({ tokens }: Sentence, at: Token): boolean {
    const [, name, ...rest] = wordsOf(tokens).map((word) => word.toUpperCase());
    if (!name || !/^(IF FOUND)?$/.test(rest.join(' '))) return false;
    const { walk } = this;
    const part = walk.unit.findInclude?.(name);
    if (part) this.readPart(part);
    else if (!NOTHING_TO_SEE.test(name)) {
      const open =
        rest.length > 0
          ? walk.doubt(at, unseen(name, 'include'))
          : walk.diagnostics.missing(tokens[1] ?? at, name, 'include');
      walk.scope.open = open;
      const structure = walk.structures.at(-1);
      if (structure) structure.type.open = open;
      if (walk.scope.class && !walk.scope.routine) walk.scope.class.open = open;
    }
    return true;
  }

  private parse(sentence: Sentence, word: string): void {
    const { walk } = this;
    const cursor = new AbapCursor(sentence, walk.language);
    walk.sentence = sentence;
    const parsed = parseStatement(cursor, this.reading);
    if (parsed) {
      walkStatement(walk, parsed, word);
      return;
    }
    const { fault, statement, halves } = recover(sentence, cursor, walk.language, this.reading);
    if (!statement && !halves && this.mayBeMacro(sentence, word)) {
      this.passOverMacro(sentence.tokens[0] ?? sentence.end, word, false);
      return;
    }
    if (sentence.faults.length === 0) walk.diagnostics.syntax(fault);
    if (statement) walkStatement(walk, statement, word);
    else if (!halves) this.giveUp(sentence, word);
    // Each link of a chain repeats the statement that lacks its period.
    for (const half of halves?.slice(Number(this.repaired.has(fault.at))) ?? []) this.take(half);
    this.repaired.add(fault.at);
  }

  private giveUp(sentence: Sentence, word: string): void {
    this.hasFaults = true;
    salvage(this.walk, sentence, word);
  }

  private mayBeMacro({ tokens }: Sentence, word: string): boolean {
    const [name, next = ''] = wordsOf(tokens);
    if (name?.length !== word.length || ASSIGNING_OPERATORS.has(next) || this.isVariable(word)) return false;
    if (KEYWORDS.has(word) || isKeyword(word) || didYouMean(word, KEYWORDS)) return false;
    return (
      this.walk.scope.hidden !== undefined ||
      SYSTEM_MACRO.test(word) ||
      (couldBeFromTypePool(word) && !didYouMean(word, this.macros.keys()))
    );
  }

  /** It may declare anything, and open or close any block. */
  private passOverMacro(at: Span, name: string, isVouchedFor: boolean): void {
    const { walk } = this;
    if (!isVouchedFor) walk.diagnostics.doubt(at, { name });
    walk.scope.open ??= UNKNOWN;
    walk.blocks.isUnreliable = true;
    for (const block of walk.blocks.open) block.isDoubtful = true;
  }
}
