// The blocks that are open, and which of them was left open when they do not nest.

import type { Scope } from '../../model/scope.js';
import { indentOf, type Span } from '../../parsing/token.js';
import type { Statement } from '../syntax/statements.js';
import { WALK } from './explanations.js';
import { closeStructures } from './structures.js';
import type { Walk } from './walk.js';

export interface Block {
  /** Such as IF. */
  keyword: string;
  at: Span;
  /** Left out when it does not parse. */
  statement?: Statement;
  /** The keyword of its last branch, such as ELSE. */
  branch?: string;
  /** The scope around it. */
  scope: Scope;
  /** It may not be a block at all, so it need not be closed. */
  isDoubtful?: boolean;
  /** An inner block whose closing statement is indented as this one's should be. */
  suspect?: Block;
}

const CLOSERS = new Map([
  ...'IF CASE DO WHILE LOOP TRY PROVIDE METHOD FORM FUNCTION MODULE CLASS INTERFACE SELECT WITH AT ON CATCH EXEC ENHANCEMENT'
    .split(' ')
    .map((word): [string, string] => [word, `END${word}`]),
  ...['TEST-SEAM', 'TEST-INJECTION', 'ENHANCEMENT-SECTION'].map((word): [string, string] => [word, `END-${word}`]),
]);
const OPENERS = new Map([...CLOSERS].map(([opener, closer]) => [closer, opener]));
const BRANCHES = new Map([
  ['ELSE', 'IF'],
  ['ELSEIF', 'IF'],
  ['WHEN', 'CASE'],
  ['CATCH', 'TRY'],
  ['CLEANUP', 'TRY'],
]);
const TOP_LEVEL = /^(FORM|FUNCTION|MODULE|CLASS|INTERFACE)$/;

export function canOpen(keyword: string): boolean {
  return CLOSERS.has(keyword);
}

export class Blocks {
  /** Outermost first. */
  readonly open: Block[] = [];
  /** Set once a macro that is not seen was called: it may open or close anything. */
  isUnreliable = false;
  private readonly walk: Walk;

  constructor(walk: Walk) {
    this.walk = walk;
  }

  get innermost(): Block | undefined {
    return this.open.at(-1);
  }

  /** Closes what cannot be open where a procedure or class begins. */
  prepareFor(keyword: string): void {
    const outer = this.open.findLastIndex(
      (block) => block.keyword === (keyword === 'METHOD' ? 'CLASS' : 'ENHANCEMENT'),
    );
    if (keyword === 'METHOD' || TOP_LEVEL.test(keyword)) this.closeDownTo(outer + 1);
  }

  /** Takes a closing statement or a branch; any other keyword changes nothing. */
  continueWith(keyword: string, at: Span): void {
    // ON CHANGE OF may have an ELSE too.
    if (keyword === 'ELSE' && this.innermost?.keyword === 'ON') return;
    const opener = OPENERS.get(keyword) ?? BRANCHES.get(keyword);
    if (!opener) return;
    const depth = this.open.findLastIndex((block) => block.keyword === opener) + 1;
    if (depth === 0) {
      // Copies of SAP's programs keep the end of a section whose beginning they have taken out.
      const severity = opener === 'ENHANCEMENT-SECTION' ? 'warning' : 'error';
      if (!this.isUnreliable)
        this.walk.diagnostics[severity](
          at,
          WALK.stray_block_statement,
          `${keyword} without an open ${opener}.`,
          'structure',
        );
      return;
    }
    this.closeDownTo(depth);
    const block = OPENERS.has(keyword) ? this.close() : undefined;
    const outer = this.innermost;
    if (!block || outer?.keyword !== opener || indentOf(at) === indentOf(block.at)) return;
    const isOuters = this.open.some((each) => each.keyword === opener && indentOf(each.at) === indentOf(at));
    if (isOuters || !outer.suspect) outer.suspect = block.suspect ?? block;
  }

  noteBranch(keyword: string, isOthers = false): void {
    const block = this.innermost;
    if (block && BRANCHES.get(keyword) === block.keyword) block.branch = isOthers ? 'WHEN OTHERS' : keyword;
  }

  closeDownTo(depth: number): void {
    while (this.open.length > depth) {
      const block = this.close();
      if (!block || block.isDoubtful) continue;
      const { at, keyword } = block.suspect ?? block;
      this.walk.error(
        at,
        WALK.unclosed_block,
        `This ${keyword} is not closed: ${CLOSERS.get(keyword)} is missing.`,
        'structure',
      );
    }
    if (depth === 0) closeStructures(this.walk);
  }

  private close(): Block | undefined {
    const block = this.open.pop();
    if (block && block.scope !== this.walk.scope) {
      closeStructures(this.walk);
      this.walk.scope = block.scope;
    }
    return block;
  }
}
