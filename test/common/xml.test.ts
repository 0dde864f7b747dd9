import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { descendants, escapeXml, parseXml, XmlError } from '../../src/common/xml.js';

const SEEDED = { seed: 20261217, numRuns: 400 };
const name = fc.stringMatching(/^[a-w_][\w.-]{0,6}$/);
const text = fc.string({ unit: 'grapheme' }).chain((start) => fc.string().map((end) => start + end));
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    name,
    attributes: fc.uniqueArray(fc.tuple(name, text), { selector: ([key]) => key, maxLength: 3 }),
    text,
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
  }),
}));
const style = fc.record({
  prefix: fc.constantFrom('', 'chkrun:', 'n0:'),
  quote: fc.constantFrom('"', "'"),
  space: fc.constantFrom(' ', '\r\n\t'),
  between: fc.constantFrom('', '<!-- a <b> -->', '<?pi x?>'),
});

function write(node, how) {
  const { prefix, quote, space, between } = how;
  const attributes = node.attributes.map(
    ([key, value]) => `${space}${prefix}${key}=${quote}${escapeXml(value)}${quote}`,
  );
  const start = `<${prefix}${node.name} xmlns:n0="urn:x"${attributes.join('')}`;
  const content = escapeXml(node.text) + node.children.map((child) => between + write(child, how)).join('');
  return content ? `${start}>${content}</${prefix}${node.name}${space}>` : `${start}${space}/>`;
}

const pairsOf = (read) => read.namesAndValues.flatMap((key, at) => (at % 2 ? [] : [[key, read.get(key)]]));

function plain({ name, attributes, text, children }) {
  const pairs = Array.isArray(attributes) ? attributes : pairsOf(attributes);
  return { name, attributes: pairs, text, children: children.map(plain) };
}

test('reads back any tree, whatever its prefixes, quotes and spacing', () => {
  const readsBack = (node, how) => assert.deepEqual(plain(parseXml(write(node, how))), plain(node));
  fc.assert(fc.property(tree, style, readsBack), SEEDED);
});

test('refuses every document that is cut off', () => {
  const refuses = (node, how, at) => {
    const xml = write(node, how);
    assert.throws(() => parseXml(xml.slice(0, at % xml.length)), XmlError);
  };
  fc.assert(fc.property(tree, style, fc.nat(), refuses), SEEDED);
});

test('gives an element or a clean error for any mix of tokens', () => {
  const tokens = [
    '<',
    '>',
    '</',
    '/>',
    'a',
    'b:',
    '=',
    '"',
    "'",
    ' ',
    '&',
    '&#x110000;',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?',
    '?>',
    '<a>',
    '</a>',
    '\0',
  ];
  const survives = (parts) => {
    try {
      return parseXml(parts.join('')).name !== undefined;
    } catch (error) {
      return error instanceof XmlError;
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...tokens)), survives), { ...SEEDED, numRuns: 5000 });
});

test('takes ">" in an attribute, CDATA, a byte-order mark and unknown entities as they are', () => {
  const root = parseXml('\ufeff<?xml version="1.0"?>\n<a t="lo->x &amp;lt; &nbsp;&#xE4;"><![CDATA[<&amp;>]]></a>\n');
  assert.equal(root.attributes.get('t'), 'lo->x &lt; &nbsp;ä');
  assert.equal(root.text, '<&amp;>');
});

for (const [xml, reason] of [
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', /document type/],
  ['<a/><b/>', /second root/],
  ['<a/>text', /outside the root/],
  ['<a><b></a></b>', /closes nothing/],
  ['<a>'.repeat(65) + '</a>'.repeat(65), /deeper than 64/],
  [`<a>${'<b/>'.repeat(1_000_000)}</a>`, /more than 1000000 elements/],
]) {
  test(`refuses with ${reason}`, () => assert.throws(() => parseXml(xml), reason));
}

test('finds the outermost descendants in document order', () => {
  const found = descendants(parseXml('<r><x><m n="1"><m n="2"/></m></x><m n="3"/></r>'), 'm');
  assert.deepEqual(
    found.map((element) => element.attributes.get('n')),
    ['1', '3'],
  );
});

test('escaping replaces what XML cannot hold', () => {
  assert.equal(parseXml(`<a>${escapeXml('\u0000\u001b\ud800😀')}</a>`).text, '\ufffd\ufffd\ufffd😀');
});
