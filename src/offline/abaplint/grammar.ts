// abaplint's statement grammar, read as data. Our own matcher runs it, and our own parser reads its operands.
import statements from '@abaplint/core/build/src/abap/2_statements/statements/index.js';
import type { AbapCursor } from '../abap/syntax/cursor.js';
import type { OperandKind } from '../abap/syntax/operands.js';
import { onlyIn, type Pattern } from '../abap/syntax/patterns.js';

/** The private members of abaplint's combinators. Each has a few of them. */
interface Combinator {
  s: string;
  stri: string;
  regexp: RegExp;
  name: string;
  list: Combinator[];
  optional: Combinator;
  sta: Combinator;
  plu: Combinator;
  runnable: Combinator;
  release: { name: string; op: number | null; ordinal: number };
  langVersion: string;
  words: string[];
  t1: string;
  t2: string;
  getRunnable(): Combinator;
}

/** The statements that we have no form or parser for. */
const BORROWED =
  `AddCorresponding AuthorityCheck Back CallScreen CallSelectionScreen CallTransaction CloseDataset Contexts
  Controls ConvertText DeleteDataset DeleteDynpro DeleteReport DeleteTextpool Demand Detail EndCatch
  EndEnhancement EndEnhancementSection EndExec EndModule EndOfPage EndOfSelection EndOn EndProvide
  EndTestInjection EndTestSeam ExecSQL ExportDynpro Fields FreeObject GetBit GetParameter GetPFStatus
  GetRunTime Hide ImportDynpro ImportNametab Initialization Input InsertTextpool Leave LoadReport Local
  LogPoint LoopExtract NewLine Pack Position ReadDataset ReadLine ReadReport ReadTextpool RefreshControl
  Reserve ScrollList SetBit SetBlank SetCountry SetExtendedCheck SetLanguage SetLeft SetLocale SetMargin
  SetParameter SetPFStatus SetRunTime SetScreen SetTitlebar SetUpdateTask SetUserCommand Skip StartOfSelection
  Stop SubtractCorresponding Sum Summary Supply SuppressDialog TestInjection TestSeam TopOfPage Transfer
  TypePool Unpack VerificationMessage Wait Window`.split(/\s+/);

const OPERAND_KINDS = new Map<string, OperandKind>([
  ['Source', 'source'],
  ['SimpleSource1', 'operand'],
  ['SimpleSource2', 'operand'],
  ['SimpleSource3', 'operand'],
  ['SimpleSource4', 'operand'],
  ['FieldChain', 'operand'],
  ['SourceFieldSymbol', 'operand'],
  ['Target', 'target'],
  ['SimpleTarget', 'target'],
  ['TargetFieldSymbol', 'own'],
  ['FSTarget', 'own'],
  ['SimpleFieldChain', 'own'],
  ['SimpleFieldChain2', 'own'],
  ['MethodSource', 'special'],
  ['ComponentChain', 'special'],
  ['ComponentChainSimple', 'special'],
  ['Cond', 'condition'],
  ['Constant', 'literal'],
  ['Dynamic', 'dynamic'],
]);
const SYMBOLS = new Map(
  Object.entries({
    ParenLeft: '(',
    ParenRight: ')',
    BracketLeft: '[',
    BracketRight: ']',
    Dash: '-',
    Plus: '+',
    At: '@',
    InstanceArrow: '->',
    StaticArrow: '=>',
  }),
);

/** A token's class is named after its symbol, with a W on each side that has a blank. */
function tokenTest(className: string): (cursor: AbapCursor) => boolean {
  const [, before, name = '', after] = /^(W?)(.*?)(W?)$/.exec(className) ?? [];
  const symbol = SYMBOLS.get(name);
  return (cursor) =>
    cursor.peek().upper === symbol &&
    cursor.peek().spaced === (before === 'W') &&
    cursor.peek(1).spaced === (after === 'W');
}

function releaseNumber({ name, op }: Combinator['release']): number {
  const pack = /^v740sp(\d+)/.exec(name)?.[1];
  return pack ? 740 + Number(pack) / 100 : (op ?? 816);
}

function guarded(guard: Pattern, combinator: Combinator): Pattern {
  return { kind: 'sequence', parts: [guard, patternOf(combinator.runnable)] };
}

function patternOf(combinator: Combinator): Pattern {
  const { name } = combinator.constructor;
  switch (name.replace(/Priority$/, '')) {
    case 'Word':
      return { kind: 'keyword', phrase: combinator.s };
    case 'WordSequence':
      return { kind: 'keyword', phrase: combinator.stri.toUpperCase() };
    case 'Regex':
      return { kind: 'token', test: (cursor) => combinator.regexp.test(cursor.peek().text) };
    case 'Token':
      return { kind: 'token', test: tokenTest(combinator.name) };
    case 'Sequence':
      return { kind: 'sequence', parts: combinator.list.map(patternOf) };
    case 'Alternative':
      return { kind: 'choice', parts: combinator.list.map(patternOf) };
    case 'Permutation':
      return { kind: 'permutation', parts: combinator.list.map(patternOf), mayBeEmpty: false };
    case 'Optional':
      return { kind: 'optional', part: patternOf(combinator.optional) };
    case 'Star':
      return { kind: 'optional', part: { kind: 'repetition', part: patternOf(combinator.sta) } };
    case 'Plus':
      return { kind: 'repetition', part: patternOf(combinator.plu) };
    case 'Vers':
      return guarded(
        onlyIn(({ release }) => release >= releaseNumber(combinator.release)),
        combinator,
      );
    case 'LangVers':
      return guarded(
        onlyIn(({ isCloud }) => isCloud || combinator.langVersion === 'Normal'),
        combinator,
      );
    case 'LangVersNot':
      return guarded(
        onlyIn(({ isCloud }) => !isCloud || combinator.langVersion === 'KeyUser'),
        combinator,
      );
    case 'StopBefore1':
      return { kind: 'guard', test: (cursor) => !combinator.words.includes(cursor.peek().upper) };
    case 'StopBefore2':
      return { kind: 'guard', test: (cursor) => !cursor.is(`${combinator.t1} ${combinator.t2}`) };
    case 'FailStar':
    case 'FailCombinator':
      return { kind: 'guard', test: () => false };
    default:
      return expressionOf(name, combinator);
  }
}

/** Its parts are read on first use, since expressions hold each other. */
function expressionOf(role: string, combinator: Combinator): Pattern {
  const operand = OPERAND_KINDS.get(role);
  if (operand) return { kind: 'operand', role, operand, inline: 'unknown' };
  let part: Pattern | undefined;
  return { kind: 'named', role, part: () => (part ??= patternOf(combinator.getRunnable())) };
}

/** By abaplint's names for them. */
export function abaplintForms(): [name: string, pattern: Pattern][] {
  return BORROWED.map((name) => {
    const Statement = statements[name];
    if (!Statement) throw new Error(`abaplint has no statement ${name}.`);
    return [name, patternOf(new Statement().getMatcher() as Combinator)];
  });
}
