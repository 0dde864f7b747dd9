// The `#catalog` module, which src/offline/standard/packed.d.ts describes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { ROOT } from './files.mjs';

const FOLDER = join(ROOT, 'src/offline/standard/catalog');
/** All other kinds share the name space of the types. */
const SPACES = { domain: 'domain', function: 'function', include: 'include', macros: 'macro', pool: 'pool' };
const LISTING = /^((?:(?:type|domain) \S+?|macros)(?: common)?(?: @\S+)?): (.+)$/;
const HEADER = /^(class|function|include|interface|pool|structure|table|view) ((?:\S+, )*\S+)(.*)$/s;

/** One for each name: its key, and its text without the name. */
function entriesOf(file) {
  const text = readFileSync(join(FOLDER, file), 'utf8')
    .replace(/^\s*#.*$/gm, '')
    .replace(/\s*\n {4,}/g, ' ');
  return (text.match(/^\S.*(?:\s*\n {2}.*)*/gm) ?? []).flatMap((entry) => {
    const [, head, names, rest = ''] = LISTING.exec(entry) ?? HEADER.exec(entry) ?? [];
    if (!head) throw new Error(`${file}: this is no entry: ${entry.slice(0, 80)}`);
    const space = SPACES[head.split(' ')[0]] ?? 'type';
    return names.match(/[^\s,]+/g).map((name) => [`${space} ${name.toUpperCase()}`, head + rest]);
  });
}

export function catalogModule() {
  const files = new Map();
  const areas = readdirSync(FOLDER)
    .filter((file) => file.endsWith('.txt'))
    .sort()
    .map((file) => {
      const entries = entriesOf(file);
      for (const [key] of entries) {
        if (files.has(key)) throw new Error(`The catalog has ${key} twice: in ${files.get(key)} and in ${file}.`);
        files.set(key, file);
      }
      const packed = deflateRawSync(JSON.stringify(Object.fromEntries(entries))).toString('base64');
      return { keys: `;${entries.map(([key]) => key).join(';')};`, packed };
    });
  return `export const areas = ${JSON.stringify(areas)};\n`;
}
