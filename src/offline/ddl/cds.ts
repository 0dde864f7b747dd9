import { CDSParser, MemoryFile, Token } from '@abaplint/core';
import type { Finding } from '../../common/model.js';
import { checked, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import type { Session } from '../runtime/session.js';
import type { Part, SourceObject } from '../workspace/catalog.js';
import { elementsOf } from './elements.js';
import { lookUp, type Reference } from './references.js';
import { isName, unbalanced, type Word, withoutAnnotations, wordsOf } from './tokens.js';

const DEPTH = 'The grammar was checked offline; fields and annotation values were not.';
const HEADER_WORDS = new Set(
  'DEFINE ROOT TRANSIENT VIEW ENTITY ABSTRACT CUSTOM EXTERNAL TABLE FUNCTION HIERARCHY EXTEND ANNOTATE'.split(' '),
);

function parses(text: string): boolean {
  return new CDSParser().parse(new MemoryFile('v.ddls.asddls', text)) !== undefined;
}

/** The parser only says no. The last token that it looked at is the one that nothing could follow on from. */
function furthestToken(text: string): Token | undefined {
  const original = Token.prototype.getUpperStr;
  let furthest: Token | undefined;
  Token.prototype.getUpperStr = function watched(this: Token): string {
    if (!furthest || this.getStart().isAfter(furthest.getStart())) furthest = this;
    return original.call(this);
  };
  try {
    parses(text);
  } finally {
    Token.prototype.getUpperStr = original;
  }
  return furthest;
}

function grammarError(part: Part): Finding {
  const token = furthestToken(part.text);
  const lines = part.text.split('\n', token?.getRow() ?? 0);
  const line = lines.pop() ?? '';
  // The lexer's column lies at or just behind the token's end.
  const column = token ? line.lastIndexOf(token.getStr(), Math.max(token.getCol() - token.getStr().length, 0)) : -1;
  if (!token || column < 0) return errorAt(part, undefined, 'cds_parser_error', 'The source is not valid CDS.');
  const offset = lines.reduce((sum, { length }) => sum + length + 1, column);
  return errorAt(part, offset, 'cds_parser_error', `Syntax error at or just before "${token.getStr()}".`);
}

function headerError(
  { type, name }: SourceObject,
  part: Part,
  words: Word[],
  stated: Word | undefined,
): Finding | undefined {
  const verb = words[0]?.text;
  const error = (word: Word | undefined, text: string): Finding =>
    errorAt(part, word?.offset, 'cds_parser_error', text);
  if (type === 'DDLX')
    return verb === 'ANNOTATE' ? undefined : error(words[0], 'A metadata extension begins with ANNOTATE.');
  if (verb === 'ANNOTATE') return error(words[0], 'The source is of a metadata extension, not of a view.');

  return verb !== 'EXTEND' && stated?.text !== name
    ? error(stated, `The source defines ${stated?.text}, not ${name}.`)
    : undefined;
}

function duplicates(part: Part, words: Word[]): Finding[] {
  const names = elementsOf(words) ?? [];
  const repeated = names.filter(({ text }, index) => names.findIndex((each) => each.text === text) < index);
  return repeated.map(({ text, offset }) =>
    errorAt(part, offset, 'check_ddic', `The element ${text} is defined twice.`),
  );
}

/** What a view selects from, joins or associates with. */
export function dataSources(words: Word[]): Reference[] {
  return words.flatMap(({ text }, index) => {
    const next = words[index + 1];
    const leads =
      /^(FROM|JOIN|TO|OF|PARENT|CHILD)$/.test(text) || (text === 'ON' && words[index - 1]?.text === 'PROJECTION');
    const isSource =
      leads &&
      isName(next) &&
      !/^(PARENT|CHILD|COMPOSITION|ONE|MANY|EXACT|HIERARCHY|ASSOCIATION|_.*|\d+)$/.test(next.text);
    return isSource && words[index + 2]?.text !== '.' ? [{ name: next.text, offset: next.offset }] : [];
  });
}

export function checkCds(object: SourceObject, session: Session): OfflineReport {
  const part = object.sources.get('main');
  if (!part) return unchecked('The workspace has no source file for it.');
  const all = wordsOf(part.text);
  const words = withoutAnnotations(all);
  if (all.length === 0) return unchecked('The source holds no definition.');
  const syntax = unbalanced(part, all) ?? (parses(part.text) ? undefined : grammarError(part));
  if (syntax) return checked('grammar', DEPTH, [syntax]);
  const stated = words.find(({ text }) => !HEADER_WORDS.has(text));
  const header = headerError(object, part, words, stated);
  const extended =
    stated && /^(ANNOTATE|EXTEND)$/.test(words[0]?.text ?? '') ? [{ name: stated.text, offset: stated.offset }] : [];
  const { errors, unverified } = lookUp([...extended, ...dataSources(words)], part, session);
  return checked('grammar', DEPTH, [...(header ? [header] : []), ...duplicates(part, words), ...errors], unverified);
}
