import type { Finding } from '../../common/model.js';
import { checked, didYouMean, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import type { Part, SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { dataSources } from './cds.js';
import { lookUp } from './references.js';
import { isName, unbalanced, type Word, withoutAnnotations, wordsOf } from './tokens.js';

const DEPTH = 'Brackets, statement ends and the entities were checked offline; fields, actions and handlers were not.';
const KINDS = ['MANAGED', 'UNMANAGED', 'PROJECTION', 'ABSTRACT', 'INTERFACE', 'EXTENSION', 'IMPLEMENTATION'];
const STATEMENTS = (
  'CREATE UPDATE DELETE READ LOCK FIELD ACTION FUNCTION DETERMINATION VALIDATION DETERMINE ASSOCIATION MAPPING DRAFT USE STATIC ' +
  'INSTANCE INTERNAL FACTORY DEFAULT REPEATABLE SAVE EVENT MANAGED SIDE GROUP EXTEND KEY ANCESTOR LINK REVERSE INVERSE DEEP ' +
  'SCALAR EXTENSIBLE AUTHORIZATION ETAG LATE EARLY CHANGEDOCUMENTS WITH DEFINE HIERARCHY RECOMMENDATION'
).split(' ');

function wordsAfter(words: Word[], ...lead: string[]): Word[] {
  return words.filter(
    (word, index) => isName(word) && lead.every((text, at) => words[index - lead.length + at]?.text === text),
  );
}

function statementErrors(part: Part, words: Word[]): Finding[] {
  const errors: Finding[] = [];
  const error = (word: Word, text: string): number => errors.push(errorAt(part, word.offset, 'structure', text));
  let depth = 0;
  let inEntity = false;
  words.forEach((word, index) => {
    const previous = words[index - 1];
    if (depth === 0 && /^(DEFINE|EXTEND)$/.test(word.text)) inEntity = words[index + 1]?.text === 'BEHAVIOR';
    const begins = previous !== undefined && ';{}'.includes(previous.text);
    const startsLine = previous !== undefined && part.text.slice(previous.offset, word.offset).includes('\n');
    const isOperation =
      depth === 1 &&
      startsLine &&
      /^(CREATE|UPDATE|DELETE|FIELD|DETERMINATION|VALIDATION|MAPPING|USE)$/.test(word.text);
    const endsBlock =
      word.text === '}' || (depth === 0 && word.text === 'DEFINE' && words[index + 1]?.text === 'BEHAVIOR');
    if (
      previous &&
      !begins &&
      (endsBlock || (isOperation && !/^(INTERNAL|USE|EXTEND|DEEP|[,(:])$/.test(previous.text)))
    ) {
      error(previous, `A semicolon is missing after "${previous.text.toLowerCase()}".`);
    }
    if (inEntity && depth === 1 && begins && isName(word) && !STATEMENTS.includes(word.text)) {
      error(word, `"${word.text.toLowerCase()}" does not begin a statement.${didYouMean(word.text, STATEMENTS)}`);
    }
    if (word.text === '{') depth++;
    if (word.text === '}') depth--;
  });
  return errors;
}

/** Everything that the root view leads to, or undefined when the root is not at hand. */
function relatives(root: string, catalog: Globals): Set<string> | undefined {
  if (!catalog.find('DDLS', root)) return undefined;
  const names = new Set([root]);
  for (const name of names) {
    const text = catalog.find('DDLS', name)?.sources.get('main')?.text ?? '';
    for (const source of dataSources(withoutAnnotations(wordsOf(text)))) names.add(source.name);
  }
  return names;
}

function entityErrors({ name }: SourceObject, part: Part, entities: Word[], globals: Globals): Finding[] {
  const error = (offset: number | undefined, text: string): Finding => errorAt(part, offset, 'unknown_types', text);
  if (!entities.some(({ text }) => text === name)) {
    return [
      error(
        entities[0]?.offset,
        `The source has no "define behavior for ${name}". A behavior definition is named after its root entity.`,
      ),
    ];
  }
  const known = relatives(name, globals);
  const strangers = entities.filter(({ text }) => known && !known.has(text) && !globals.has(text));
  return strangers.map(({ text, offset }) =>
    error(offset, `${text} is no entity of ${name}.${didYouMean(text, known ?? [])}`),
  );
}

export function checkBehavior(object: SourceObject, globals: Globals): OfflineReport {
  const part = object.sources.get('main');
  if (!part) return unchecked('The workspace has no source file for it.');
  const all = wordsOf(part.text);
  const words = withoutAnnotations(all);
  const [first] = words;
  if (!first) return unchecked('The source holds no definition.');
  const syntax = KINDS.includes(first.text)
    ? unbalanced(part, all)
    : errorAt(
        part,
        first.offset,
        'structure',
        'A behavior definition begins with managed, unmanaged, projection, abstract, interface or extension.',
      );
  if (syntax) return checked('grammar', DEPTH, [syntax]);

  const entities = wordsAfter(words, 'BEHAVIOR', 'FOR');
  const findings = [
    ...statementErrors(part, words),
    ...(first.text === 'EXTENSION' ? [] : entityErrors(object, part, entities, globals)),
  ];
  const last = words.at(-1);
  if (entities.length > 0 && last && !'};'.includes(last.text))
    findings.push(errorAt(part, last.offset, 'structure', 'The definition ends too early: a { } block is missing.'));
  const used = [
    ...wordsAfter(words, 'DEFINE', 'BEHAVIOR', 'FOR'),
    ...wordsAfter(words, 'IN', 'CLASS'),
    ...wordsAfter(words, 'PERSISTENT', 'TABLE'),
    ...wordsAfter(words, 'DRAFT', 'TABLE'),
  ];
  const { errors, unverified } = lookUp(
    used.map(({ text, offset }) => ({ name: text, offset })),
    part,
    globals,
  );
  return checked('grammar', DEPTH, [...findings, ...errors], unverified);
}
