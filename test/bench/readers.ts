// npm run bench:readers: our own readers on awkward input. Ten times the text in quadratic time would show as 100.
import { parseXml } from '../../src/common/xml.js';
import { parseEnvFile } from '../../src/config/formats/env-file.js';
import { parseYaml } from '../../src/config/formats/yaml.js';
import { atMost } from './report.js';

const yaml = (text) => parseYaml(text, 64);
const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
const INPUTS = [
  ['XML, elements', parseXml, (n) => `<a>${'<b c="d"/>'.repeat(n)}</a>`],
  ['XML, attributes', parseXml, (n) => `<a${numbered(n, (i) => ` b${i}=""`)}/>`],
  ['XML, text between comments', parseXml, (n) => `<a>${'x&amp<!---->'.repeat(n)}</a>`],
  ['XML, never closed', parseXml, (n) => `<a b="${'<!-- &# ]]'.repeat(n)}`],
  ['YAML, keys', yaml, (n) => numbered(n, (i) => `k${i}: v\n`)],
  ['YAML, one flow list', yaml, (n) => `a: [${'{b: "c"}, '.repeat(n)}]`],
  ['YAML, blanks and quotes', yaml, (n) => `a: b${'     '.repeat(n)}c\nd: '${"''".repeat(n)}`],
  ['.env, keys', parseEnvFile, (n) => numbered(n, (i) => `K${i}="v" # c\n`)],
  ['.env, blanks and quotes', parseEnvFile, (n) => `export${'     '.repeat(n)}x\nK=${'"    '.repeat(n)}x`],
];

function fastest(read, text) {
  const times = Array.from({ length: 5 }, () => {
    const started = performance.now();
    try {
      read(text);
    } catch (error) {
      if (!('offset' in error || 'line' in error)) throw error;
    }
    return performance.now() - started;
  });
  return Math.min(...times);
}

for (const [name, read, textOf] of INPUTS) {
  const large = fastest(read, textOf(500_000));
  atMost(name, large / fastest(read, textOf(50_000)), 30);
}
