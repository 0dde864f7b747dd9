// abaplint says that blocks do not nest, but not where. This finds the block that was left open.
import {
  type ABAPFile,
  Comment,
  Empty,
  MacroCall,
  MacroContent,
  NativeSQL,
  type Nodes,
  Statements,
  Unknown,
} from '@abaplint/core';
import { type Problem, placeOf, problemAt, type Repair } from './unit.js';

interface Block {
  closer: string;
  opener: Nodes.StatementNode;
  /** An inner block whose closing statement is indented as this one's should be. */
  suspect?: Block;
}

const CLOSERS = new Map([
  ...[
    'IF',
    'CASE',
    'DO',
    'WHILE',
    'LOOP',
    'TRY',
    'PROVIDE',
    'METHOD',
    'FORM',
    'FUNCTION',
    'MODULE',
    'CLASS',
    'INTERFACE',
  ].map((word): [string, string] => [word, `END${word}`]),
  ['SELECT', 'ENDSELECT'],
  ['WITH', 'ENDWITH'],
  ['AT', 'ENDAT'],
  ['ON', 'ENDON'],
  ['CATCH', 'ENDCATCH'],
  ['EXEC', 'ENDEXEC'],
  ['DEFINE', 'END-OF-DEFINITION'],
  ['TEST-SEAM', 'END-TEST-SEAM'],
  ['TEST-INJECTION', 'END-TEST-INJECTION'],
]);
/** These keywords open a block only in some of their forms. */
const OPENS_ONLY_AS = new Map<string, (new () => object)[]>([
  ['SELECT', [Statements.SelectLoop]],
  ['WITH', [Statements.WithLoop]],
  ['AT', [Statements.At, Statements.AtFirst, Statements.AtLast]],
  ['CATCH', [Statements.CatchSystemExceptions]],
  ['CLASS', [Statements.ClassDefinition, Statements.ClassImplementation, Unknown]],
  ['INTERFACE', [Statements.Interface, Unknown]],
]);
const BRANCHES = new Map([
  ['ELSE', 'ENDIF'],
  ['ELSEIF', 'ENDIF'],
  ['WHEN', 'ENDCASE'],
  ['CATCH', 'ENDTRY'],
  ['CLEANUP', 'ENDTRY'],
]);
const OPENERS = new Map([...CLOSERS].map(([opener, closer]) => [closer, opener]));
const TOP_LEVEL = /^(FORM|FUNCTION|MODULE|CLASS|INTERFACE)$/;
const NOT_CODE = [Comment, Empty, MacroCall, MacroContent, NativeSQL];

function keywordOf(statement: Nodes.StatementNode): string {
  const [, word = '', assigns] = /^([\w-]+)(\(|>|=>|\s\S?=\s)?/.exec(statement.concatTokens()) ?? [];
  return assigns ? '' : word.toUpperCase();
}

function columnOf(statement: Nodes.StatementNode): number {
  return statement.getStart().getCol();
}

class Nesting {
  readonly repairs: Repair[] = [];
  readonly strays: Problem[] = [];
  private readonly open: Block[] = [];
  private readonly file: string;
  private previous: Nodes.StatementNode | undefined;

  constructor(file: string) {
    this.file = file;
  }

  read(statement: Nodes.StatementNode): void {
    const keyword = keywordOf(statement);
    const opens = OPENS_ONLY_AS.get(keyword)?.some((type) => statement.get() instanceof type) ?? true;
    const closer = opens ? CLOSERS.get(keyword) : undefined;
    if (closer) {
      if (TOP_LEVEL.test(keyword)) this.closeDownTo(0);
      else if (keyword === 'METHOD') this.closeDownTo(this.depthOf('ENDCLASS'));
      this.open.push({ closer, opener: statement });
    } else if (OPENERS.has(keyword) || BRANCHES.has(keyword)) this.continueBlock(statement, keyword);
    this.previous = statement;
  }

  closeDownTo(depth: number): void {
    for (const block of this.open.splice(depth).reverse()) {
      const { opener, closer } = block.suspect ?? block;
      const text = `This ${OPENERS.get(closer)} is not closed: ${closer} is missing.`;
      const problem = problemAt(this.file, opener.getFirstToken(), 'structure', text);
      this.repairs.push({ problem, at: placeOf((this.previous ?? opener).getEnd()), insert: ` ${closer}.` });
    }
  }

  private depthOf(closer: string): number {
    return this.open.findLastIndex((block) => block.closer === closer) + 1;
  }

  private continueBlock(statement: Nodes.StatementNode, keyword: string): void {
    const closer = BRANCHES.get(keyword) ?? keyword;
    const depth = this.depthOf(closer);
    if (depth === 0) {
      const text = `${keyword} without an open ${OPENERS.get(closer)}.`;
      this.strays.push(problemAt(this.file, statement.getFirstToken(), 'structure', text));
      return;
    }
    this.closeDownTo(depth);
    const block = keyword === closer ? this.open.pop() : undefined;
    const outer = this.open.at(-1);
    if (!block || outer?.closer !== closer || columnOf(statement) === columnOf(block.opener)) return;
    const isOuters = this.open.some((each) => each.closer === closer && columnOf(each.opener) === columnOf(statement));
    if (isOuters || !outer.suspect) outer.suspect = block.suspect ?? block;
  }
}

export function blockFaults(file: ABAPFile): { repairs: Repair[]; strays: Problem[] } {
  const nesting = new Nesting(file.getFilename());
  for (const statement of file.getStatements()) {
    if (!NOT_CODE.some((type) => statement.get() instanceof type)) nesting.read(statement);
  }
  nesting.closeDownTo(0);
  return nesting;
}
