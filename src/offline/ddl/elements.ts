import { behindGroup, isName, type Word } from './tokens.js';

/** The names in a view's element list. Undefined when the list does not spell them all out. */
export function elementsOf(words: Word[]): Word[] | undefined {
  const start = words.findIndex(({ text }) => text === '{');
  const header = words.slice(0, start).map(({ text }) => text);
  // Only a plain select or projection is read: other kinds of entity have other lists.
  const isPlain =
    /(^| )AS (SELECT (DISTINCT )?FROM|PROJECTION ON) /.test(header.join(' ')) && !/VIEW \S+ \(/.test(header.join(' '));
  if (start < 0 || !isPlain) return undefined;
  const elements: Word[][] = [[]];
  for (let index = start + 1; words[index] && words[index]?.text !== '}'; ) {
    const word = words[index] as Word;
    if (word.text === ',') elements.push([]);
    else elements.at(-1)?.push(word);
    index = /^[([]$/.test(word.text) ? behindGroup(words, index) : index + 1;
  }
  const names = elements.map((element) => {
    const alias = element.findLastIndex(({ text }) => text === 'AS');
    const colon = element.findIndex(({ text }) => text === ':');
    return alias >= 0 ? element[alias + 1] : element.at(colon > 0 ? colon - 1 : -1);
  });
  return names.every(isName) ? names : undefined;
}
