import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLogger } from '../../src/common/log.js';

function logged(settings, act) {
  const lines = [];
  act(createLogger(settings, (line) => lines.push(line)));
  return lines;
}

test('a level hides the levels below it', () => {
  const all = (log) => ['debug', 'info', 'warn', 'error'].map((level) => log[level]('x'));
  const shown = (level) => logged({ level, format: 'text' }, all).map((line) => line.split(' ')[1]);
  assert.deepEqual(shown('debug'), ['debug', 'info', 'warn', 'error']);
  assert.deepEqual(shown('warn'), ['warn', 'error']);
  assert.deepEqual(shown('silent'), []);
});

test('foreign text forges neither a line nor a field, and drives no terminal', () => {
  const object = 'A\nB\u001b[2J\u009b\u202e" verdict=passed';
  const act = (log) => log.info('one\r\ntwo', { object, absent: undefined, count: 2 });
  const [text] = logged({ level: 'info', format: 'text' }, act);
  assert.equal(
    text.slice(25),
    String.raw`info one\u000d\u000atwo object="A\nB\u001b[2J\u009b\u202e\" verdict=passed" count=2`,
  );
  const [json] = logged({ level: 'info', format: 'json' }, act);
  assert.match(json, /^[ -~]+$/);
  assert.deepEqual(
    { ...JSON.parse(json), time: '' },
    { time: '', level: 'info', message: 'one\r\ntwo', object, count: 2 },
  );
});
