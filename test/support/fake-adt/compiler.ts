// Stands in for the compiler: findings come from marker words in the text that is really checked.
import { partsOf, textOf } from './repository.js';

const MARKER = /\b(UNDEFINED|OBSOLETE|LETTER_([A-Z])|UNIMPLEMENTED|TABLESTATUS|PACKAGEUSE|EXTENDED|ATC([123]))_\w+|\n/g;
const MEANINGS = {
  UNDEFINED: { reporter: 'abapCheckRun', type: 'E', text: 'unknown', code: 'MESSAGE(GTU)' },
  OBSOLETE: { reporter: 'abapCheckRun', type: 'W', text: 'obsolete', code: 'MESSAGE(GOB)' },
  LETTER: { reporter: 'abapCheckRun', text: 'remark' },
  UNIMPLEMENTED: { reporter: 'bdefImplementationCheck', type: 'E', text: 'remark' },
  TABLESTATUS: { reporter: 'tableStatusCheck', type: 'W', text: 'remark' },
  PACKAGEUSE: { reporter: 'abapPackageCheck', type: 'E', text: 'remark' },
  EXTENDED: { reporter: 'abapExtendedProgramCheck', type: 'W', text: 'remark' },
  ATC: { reporter: 'atc', text: 'remark' },
};

function markersIn(source, uri, reporter, texts) {
  const messages = [];
  const hasLines = /\/(source\/main|includes\/\w+)$/.test(uri);
  let line = 1;
  let lineStart = 0;
  for (const { 0: word, 1: marker, 2: letter, 3: priority, index } of source.matchAll(MARKER)) {
    if (!marker) {
      line++;
      lineStart = index + 1;
      continue;
    }
    const meaning = MEANINGS[letter ? 'LETTER' : priority ? 'ATC' : marker];
    if (meaning.reporter !== reporter) continue;
    const column = index - lineStart;
    messages.push({
      uri: hasLines ? `${uri}#start=${line},${column};end=${line},${column + word.length}` : uri,
      type: letter ?? meaning.type,
      text: texts[meaning.text](word.toUpperCase()),
      code: meaning.code,
      quickFix: marker === 'UNDEFINED',
      priority,
    });
  }
  return messages;
}

function matchesIn(source, uri, pattern, textOf) {
  return source.split('\n').flatMap((line, index) =>
    [...line.replace(/^\*.*|".*|'.*?'|`.*?`/g, (text) => ' '.repeat(text.length)).matchAll(pattern)].flatMap(
      (match) => {
        const [start, end] = match.indices[1];
        const text = textOf(match[1].toUpperCase());
        return text ? [{ uri: `${uri}#start=${index + 1},${start};end=${index + 1},${end}`, type: 'E', text }] : [];
      },
    ),
  );
}

/** Without fixed-point arithmetic, each host variable of ABAP SQL is an error. */
export const fixedPointErrors = (unsaved, texts) =>
  [...unsaved].flatMap(([uri, source]) => matchesIn(source, uri, /\s(@\w+)/dg, () => texts.fixedPoint));

/** A class or interface must bear its own name, and the customer's ones that it uses must be stored. */
export function nameErrors({ name, uri }, unsaved, texts, repository) {
  const isStored = (used) => used === name || repository.filter((object) => object.name === used).length > 0;
  const header = /^\s*(?:CLASS|INTERFACE)\s+([\w/]+)(?=\s+(?:DEFINITION\s+)?PUBLIC|\s+IMPLEMENTATION)/dgi;
  const use = /(?<!(?:CLASS|INTERFACE)\s+)\b(Z(?:CL|CX|IF)_\w+)/dgi;
  return [...unsaved].flatMap(([part, source]) => [
    ...matchesIn(source, part, header, (own) => part === `${uri}/source/main` && own !== name && texts.otherName(name)),
    ...matchesIn(source, part, use, (used) => !isStored(used) && texts.unknownType(used)),
  ]);
}

export const missingHeader = (uri, texts) => ({
  uri: `${uri}/source/main#start=1,0`,
  type: 'E',
  text: texts.noHeader,
  code: 'MESSAGE(G46)',
});

/** The messages on `objects`, compiled together. `unsaved` maps the URI of a part to the text that replaces it. */
export function compile(objects, { version, reporter, texts, unsaved = new Map() }) {
  const sources = new Map();
  const messages = [];
  for (const object of objects) {
    for (const part of partsOf(object)) sources.set(part.uri, textOf(part, version) ?? '');
    const main = `${object.uri}/source/main`;
    const isProgram = object.type === 'PROG/P' && reporter === 'abapCheckRun';
    if (isProgram && !/^\s*(REPORT|PROGRAM)\b/im.test(unsaved.get(main) ?? sources.get(main))) {
      messages.push(missingHeader(object.uri, texts));
    }
    for (const message of object.messages ?? []) {
      if ((message.reporter ?? 'abapCheckRun') !== reporter || (message.version ?? version) !== version) continue;
      messages.push({ type: 'E', uri: message.fragment ? `${main}#${message.fragment}` : object.uri, ...message });
    }
  }
  for (const [uri, source] of unsaved) sources.set(uri, source);
  return messages.concat([...sources].flatMap(([uri, source]) => markersIn(source, uri, reporter, texts)));
}
