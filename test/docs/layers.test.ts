import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { test } from 'node:test';

const SOURCE = join(import.meta.dirname, '../../src');
const RANK = { common: 0, config: 1, adt: 2, offline: 2, check: 3, tools: 4, transport: 5, cli: 6 };
const files = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('.ts'));
const layerOf = (file) => file.split(sep)[0];
const textOf = (file) => readFileSync(join(SOURCE, file), 'utf8');

test('imports run one way, and the engines know nothing of each other', () => {
  const wrong = files.flatMap((file) =>
    [...textOf(file).matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, path]) => layerOf(join(dirname(file), path)))
      .filter((layer) => layer !== layerOf(file) && !(RANK[layer] < (RANK[layerOf(file)] ?? 7)))
      .map((layer) => `${file} -> ${layer}`),
  );
  assert.deepEqual(wrong, []);
});

test('only config reads the arguments and the environment', () => {
  assert.deepEqual(
    files.filter((file) => layerOf(file) !== 'config' && /process\.(env|argv)\b/.test(textOf(file))),
    [],
  );
});
