import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, readManifest } from './files.mjs';

const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
const RULE = '='.repeat(80);

/** Some packages name MIT in their manifest and ship no text: they get the standard terms under their author's name. */
function standardTerms({ name, license, author }) {
  const holder = author?.name ?? author;
  if (license !== 'MIT' || !holder) throw new Error(`${name} is bundled, but ships no licence text`);
  return readFileSync(join(ROOT, 'LICENSE'), 'utf8').replace(/^Copyright .*/m, `Copyright (c) ${holder}`);
}

export function describePackage(folder) {
  const manifest = readManifest(folder);
  const { name, version, license } = manifest;
  if (typeof license !== 'string') throw new Error(`${name} is bundled, but names no licence`);
  const notices = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  const text = notices.length > 0 ? notices.join('\n') : standardTerms(manifest);
  return { name, version, license, text, purl: `pkg:npm/${name.replace('@', '%40')}@${version}` };
}

export function licenseText(packages) {
  return packages
    .map(({ name, version, license, text }) => {
      const terms = text.replaceAll('\r\n', '\n').trim();
      return `${RULE}\n${name} ${version} (${license})\n${RULE}\n\n${terms}\n`;
    })
    .join('\n');
}
