import type { Reference } from './references.js';
import { isName, type Word } from './tokens.js';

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
