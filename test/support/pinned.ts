import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';

/** The file must hold this text. With UPDATE=1 it is rewritten instead. */
export function assertPinned(path, text) {
  if (process.env.UPDATE) writeFileSync(path, text);
  assert.equal(
    readFileSync(path, 'utf8'),
    text,
    `${path} is out of date. If the change is meant, run: UPDATE=1 npm test`,
  );
}
