// Takes sentences one by one through macros, includes, the parser and the walk.

import { didYouMean } from '../../../common/nearest.js';
import { gapIn, UNKNOWN, type Unknown, unseen } from '../../model/types/type.js';
import type { Part, Span, Token } from '../../parsing/token.js';
import { languageName } from '../../release.js';
import { standardObject } from '../../standard/index.js';
import { SOURCE } from '../source/explanations.js';
import { expanded, macrosOfPool, wordsOf } from '../source/macros.js';
import { type Sentence, sentencesOf } from '../source/sentences.js';
import { ASSIGNING_OPERATORS } from '../syntax/constructors.js';
import { AbapCursor } from '../syntax/cursor.js';
import { SYNTAX } from '../syntax/explanations.js';
import { KEYWORDS, leadingWord } from '../syntax/keywords.js';
import { parserOf, type Recovery, readEscaped, recover } from '../syntax/recovery.js';
import { type Repair, repairOfSwallowed } from '../syntax/repairs.js';
import { Instruction, isKeyword, parseStatement, type Reading } from '../syntax/statements.js';
import { WALK } from './explanations.js';
import { isSystemMacroByName } from './naming.js';
import { salvage } from './salvage.js';
import { walkStatement } from './statements.js';
import { poolThatMayDeclare, typePoolOf } from './type-pools.js';
import type { Included, Walk } from './walk.js';

/** Generated lists of function modules, and the frame of a class pool. */
const NOTHING_TO_SEE = /^(\/\w+\/)?L.+(U(XX|\d\d)|\$\w\w)$|=(CCDEF|CCIMP|CCMAC|CCAU|CL)$/;
const DEEPEST_MACRO = 16;
/** A text without any period would otherwise be parsed anew for each of its lines. */
const DEEPEST_REPAIR = 50;
const MOST_EXPANSIONS = 500_000;

export class StatementReader {
  hasFaults = false;
  /** Macros whose text is not known stand for nothing. */
  readonly macros = new Map<string, Sentence[] | undefined>();
  /** The statements that text in another language follows. */
  readonly foreignTexts: Span[] = [];
  private readonly walk: Walk;
  private readonly reading: Reading;
  private defining: { at: Span; body: Sentence[] } | undefined;
  private readonly including: Part[] = [];
  private readonly repaired = new Set<Span>();
  /** The period of the last statement that did not parse. */
  private failedEnd: Span | undefined;
  private repairDepth = 0;
  private macroDepth = 0;
  private expansions = 0;

  constructor(walk: Walk) {
    this.walk = walk;
    this.reading = {
      mayBeItab: (name) => {
        const found = walk.scope.find('variable', name);
        if (found?.kind === 'unknown' && !walk.globals.entity(name)) return undefined;
        if (found?.kind !== 'variable' || found.isWorkArea) return false;
        // DATA zfar TYPE zfar is the work area of a database table, seen or not.
        return found.type.kind === 'unknown' ? found.type.cause?.name !== name : found.type.kind !== 'structure';
      },
      isVariable: (name) => this.isVariable(name),
      isSelectionTable: (name) => {
        const found = walk.scope.find('variable', name);
        return found?.kind === 'variable' && found.type.kind === 'table' && found.type.hasHeaderLine === true;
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
      WALK.unclosed_block,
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
    const word = leadingWord(tokens);
    if (this.defining) {
      if (word === 'END-OF-DEFINITION') this.defining = undefined;
      else this.defining.body.push(sentence);
      return;
    }
    for (const fault of faults) this.walk.diagnostics.syntax(fault);
    const [first, second] = tokens;
    if (!first) return;
    if (word === 'TYPE-POOLS') this.walk.typePools.add(wordsOf(tokens)[1]?.toUpperCase() ?? '');
    if (sentence.leadsForeignText) this.foreignTexts.push(first);
    // In "object.method( )", all that follows the period is a follow-up error.
    const followsFault = this.failedEnd?.part === first.part && this.failedEnd.end === first.start;
    if (sentence.isGarbled || followsFault) this.giveUp(sentence, word);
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

  private refuseInCloud(keyword: Token): void {
    const { language, diagnostics } = this.walk;
    const text = `${keyword.upper} is not available in ${languageName(language)}.`;
    if (language.isCloud) diagnostics.syntax({ at: keyword, rule: SYNTAX.not_in_cloud, text });
  }

  private define({ tokens }: Sentence, at: Token): void {
    this.refuseInCloud(at);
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
    if (walk.unit.kind !== 'function_group') this.refuseInCloud(at);
    const part = walk.unit.findInclude?.(name);
    if (part) this.readPart(part);
    if (part && walk.globals.originOf('include', name) !== 'stub') return true;
    const standard = walk.unit.findStandardInclude?.(name);
    if (standard) this.takeOver(standard);
    else if (part) this.leaveOpen(gapIn(name, 'include', ''));
    else if (rest.length > 0) this.leaveOpen(walk.doubt(at, unseen(name, 'include')));
    else if (!NOTHING_TO_SEE.test(name)) this.leaveOpen(walk.diagnostics.missing(tokens[1] ?? at, name, 'include'));
    return true;
  }

  /** Its names lie outside the program's own, because releases differ in what they declare. */
  private takeOver({ scope, forms, macros, open }: Included): void {
    const { top, forms: own } = this.walk;
    for (const [name, variable] of scope.variables) top.parent?.variables.set(name, { ...variable, at: undefined });
    for (const [name, type] of scope.types) top.parent?.types.set(name, { ...type, at: undefined });
    for (const [name, signature] of forms) own.set(name, signature);
    for (const [name, body] of macros) this.macros.set(name, body?.length ? body : undefined);
    if (open) this.leaveOpen(open);
  }

  /** What is not seen at all outweighs what is known in part. */
  private leaveOpen(open: Unknown): void {
    const { scope, structures } = this.walk;
    if (!open.gap || !scope.open) scope.open = open;
    const structure = structures.at(-1);
    if (structure) structure.type.open = open;
    if (scope.class && !scope.routine) scope.class.open = open;
  }

  private parse(sentence: Sentence, word: string): void {
    const { walk } = this;
    const cursor = new AbapCursor(sentence, walk.language);
    const previous = walk.sentence;
    walk.sentence = sentence;
    const parsed = parseStatement(cursor, this.reading) ?? readEscaped(cursor, this.reading);
    const repair = parsed instanceof Instruction ? this.swallowedBy(parsed, sentence) : undefined;
    if (parsed?.kind === 'Declaration' && !parsed.name.upper && walk.structures.length === 0)
      walk.diagnostics.syntax({ at: parsed.name, text: 'A declaration needs a name.' });
    else if (repair) this.takeRepair(repair);
    else if (parsed) walkStatement(walk, parsed, word);
    else if (this.takePoolMacro(word) && this.isMacroCall(sentence, word)) this.take(sentence);
    else this.takeFaulty(sentence, word, recover(sentence, cursor, this.reading, previous));
  }

  private takeFaulty(sentence: Sentence, word: string, { fault, statement, sentences, meant = word }: Recovery): void {
    const { walk } = this;
    if (sentences) this.takeRepair({ fault, sentences });
    else if (!statement && this.mayBeMacro(sentence, word))
      this.passOverMacro(sentence.tokens[0] ?? sentence.end, word, false);
    else {
      // Any other fault in its text is the likelier cause.
      if (sentence.faults.every(({ rule }) => rule === SOURCE.foreign_comment)) walk.diagnostics.syntax(fault);
      if (statement) walkStatement(walk, statement, word);
      else this.giveUp(sentence, meant === 'END' ? `END${walk.blocks.innermost?.keyword}` : meant);
    }
  }

  private takeRepair({ fault, sentences }: Repair): void {
    this.walk.diagnostics.syntax(fault);
    // Each link of a chain repeats the statement that lacks its period.
    const isRepeated = this.repaired.has(fault.at);
    this.repaired.add(fault.at);
    if (++this.repairDepth > DEEPEST_REPAIR) this.hasFaults = true;
    else for (const sentence of sentences.slice(isRepeated ? 1 : 0)) this.take(sentence);
    this.repairDepth--;
  }

  /** The statement that a list of operands took in for want of a period. */
  private swallowedBy({ captures }: Instruction, sentence: Sentence): Repair | undefined {
    for (const { expression: operand } of captures) {
      if (operand?.kind !== 'name' || !KEYWORDS.has(operand.name.upper)) continue;
      if (this.walk.scope.find('variable', operand.name.upper)) continue;
      const read = parserOf(sentence, this.reading);
      return repairOfSwallowed(sentence, sentence.tokens.indexOf(operand.name), (tokens) => read(tokens) !== undefined);
    }
    return undefined;
  }

  private giveUp(sentence: Sentence, word: string): void {
    this.hasFaults = true;
    this.failedEnd = sentence.end;
    salvage(this.walk, sentence, word);
  }

  /** Whether a type pool defines this macro, which was not known so far. */
  private takePoolMacro(name: string): boolean {
    const pool = this.macros.has(name) ? undefined : typePoolOf(name);
    const body = pool && this.walk.globals.get(macrosOfPool, pool)?.get(name);
    if (body) this.macros.set(name, body);
    return Boolean(body);
  }

  private mayBeMacro({ tokens }: Sentence, word: string): boolean {
    const [name, next = ''] = wordsOf(tokens);
    if (name?.length !== word.length || ASSIGNING_OPERATORS.has(next) || this.isVariable(word)) return false;
    if (KEYWORDS.has(word) || isKeyword(word)) return false;
    if (standardObject(word, 'macro') || isSystemMacroByName(word) || poolThatMayDeclare(this.walk, word)) return true;
    // abapGit writes the methods of a global class in another order than SAP compiles them.
    const { class: own } = this.walk.scope;
    const definitions = own && !own.pool ? tokens[0]?.part.text.match(/\bDEFINE +[\w/-]+/gi) : undefined;
    if (definitions?.some((each) => each.toUpperCase().endsWith(` ${word}`))) return true;
    return this.walk.scope.hidden !== undefined && (word.includes('_') || !didYouMean(word, KEYWORDS));
  }

  /** It may declare anything, and open or close any block. */
  private passOverMacro(at: Span, name: string, isVouchedFor: boolean): void {
    const { walk } = this;
    if (!isVouchedFor) walk.diagnostics.doubt(at, { name });
    walk.scope.open ??= UNKNOWN;
    // Such as begin_method of a business object, which opens a subroutine with names of its own.
    if (/^(BEGIN|END)_/.test(name) && !walk.blocks.innermost) walk.beginEventBlock(true);
    walk.blocks.isUnreliable = true;
    for (const block of walk.blocks.open) block.isDoubtful = true;
  }
}
