import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { editJsonc } from './jsonc-edit.ts';
import { parseJsonc } from './jsonc-parse.ts';

const edited = (text, changes) => editJsonc(Buffer.from(text), changes).toString();

test.each([
  ['a changed value', '{\r\n\t"a" : 1, // one\r\n\t"b": 2\r\n}', { a: 5 }, '{\r\n\t"a" : 5, // one\r\n\t"b": 2\r\n}'],
  ['a new key', '{\r\n\t"a": 1 // one\r\n}', { b: 2 }, '{\r\n\t"a": 1, // one\r\n\t"b": 2\r\n}'],
  ['a new key after a trailing comma', '{\n "a": 1,\n}', { b: [2] }, '{\n "a": 1,\n "b": [\n  2\n ],\n}'],
  ['a new key on one line', '{ "a": 1 }', { b: 2 }, '{ "a": 1, "b": 2 }'],
  ['a new file', '', { a: 1, b: 2 }, '{\n  "a": 1,\n  "b": 2\n}\n'],
  ['a file of comments', '// mine', { a: 1 }, '// mine\n{\n  "a": 1\n}\n'],
  ['a cleared first key', '{\n // x\n "a": 1,\n // y\n "b": 2\n}', { a: undefined }, '{\n // x\n // y\n "b": 2\n}'],
  ['a cleared last key', '{\n "a": 1, // x\n "b": 2 // y\n}', { b: undefined }, '{\n "a": 1 // x\n  // y\n}'],
  ['a key that stands twice', '{\n "a": 1,\n "a": 2\n}', { a: 3 }, '{\n "a": 3\n}'],
  ['a cleared key that stands twice', '{\n "a": 1,\n "a": 2\n}', { a: undefined }, '{\n}'],
  ['a nested value', '{"a": {"b": 1 /* x */, "c": 2}}', { a: { b: 1, c: 3 } }, '{"a": {"b": 1 /* x */, "c": 3}}'],
])('%s leaves the rest as it was typed', (_, before, changes, after) => {
  expect(edited(before, changes)).toBe(after);
});

test('a file in a legacy code page keeps its bytes, and gets new text as escapes', () => {
  const before = iconv.encode('{ "a": "Café €" /* ñ */, "b": "" }', 'windows-1252');
  const after = iconv.encode('{ "a": "Café €" /* ñ */, "b": "\\u00e9\\ud83d\\udc80" }', 'windows-1252');
  expect(editJsonc(before, { b: 'é💀' })).toEqual(after);
});

const key = fc.constantFrom('a', 'b', 'c', 'é');
const scalar = fc.oneof(fc.nat(), fc.boolean(), fc.constantFrom(null, 'Café €', '//', '/*', '",}', '\\'));
const nested = (leaf) => fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.dictionary(key, leaf));
const gap = fc.array(fc.constantFrom(' ', '\n', '\n  ', '\n\t', '/* «#», "a": */', '// «#» },\n'), { maxLength: 3 });
const property = fc.record({ before: gap, key, value: nested(scalar), after: gap });
const file = fc.record({
  head: gap,
  properties: fc.array(property, { maxLength: 5 }),
  hasTrailingComma: fc.boolean(),
  last: gap,
  tail: gap,
  eol: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  addBOM: fc.boolean(),
});
const changes = fc.dictionary(
  key,
  fc.option(nested(fc.oneof(scalar, fc.string({ unit: 'binary' }))), { nil: undefined }),
);

function textOf({ head, properties, hasTrailingComma, last, tail, eol }) {
  const members = properties.map(
    ({ before, key, value, after }) => `${before.join('')}"${key}": ${JSON.stringify(value)}${after.join('')}`,
  );
  const comma = hasTrailingComma && members.length > 0 ? ',' : '';
  let comments = 0;
  return `${head.join('')}{${members.join(',')}${comma}${last.join('')}}${tail.join('')}\n/* é */`
    .replace(/#/g, () => String(comments++))
    .replaceAll('\n', eol);
}

const bytesOf = (spec) => {
  const mark = spec.addBOM && spec.encoding !== 'windows-1252' ? '\ufeff' : '';
  // Without a mark, a wide encoding is known by its first two characters being ASCII.
  return iconv.encode(`${mark}  ${textOf(spec)}`, spec.encoding);
};

test('any change to any file puts the values in force, and keeps its comments, order, line ends and encoding', () => {
  fc.assert(
    fc.property(file, changes, (spec, changed) => {
      const before = bytesOf(spec);
      const after = editJsonc(before, changed);
      const { values, error } = parseJsonc(after);
      expect(error).toBeUndefined();
      const old = Object.fromEntries(spec.properties.map(({ key, value }) => [key, value]));
      expect(values).toEqual({ ...old, ...changed });
      const untouched = (object) => Object.keys(object).filter((name) => !(name in changed));
      expect(untouched(values)).toEqual(untouched(old));

      const text = iconv.decode(after, spec.encoding);
      const commentsIn = (source) => source.match(/«\d+»(?:, "a": \*\/| },)/g);
      expect(commentsIn(text)).toEqual(commentsIn(textOf(spec)));
      expect(new Set(text.match(/\r\n|\r|\n/g))).toEqual(new Set([spec.eol]));
      expect(after.subarray(0, 2)).toEqual(before.subarray(0, 2));
      expect(after.subarray(-8)).toEqual(before.subarray(-8));
      expect(editJsonc(after, {})).toEqual(after);
    }),
    { numRuns: Math.max(2000, fc.readConfigureGlobal().numRuns) },
  );
});

test('a file that is cut at any byte is known to be incomplete, or else has all its values', () => {
  fc.assert(
    fc.property(file, (spec) => {
      const whole = bytesOf(spec);
      const { values } = parseJsonc(whole);
      for (let length = 0; length < whole.length; length++) {
        const part = parseJsonc(whole.subarray(0, length));
        if (!part.isIncomplete) expect(part.values).toEqual(values);
      }
    }),
  );
});

test.each([['{ "a": 1 "b": 2 }'], ['{ "a": }'], ['{ "a": oops'], ['{}}'], ['[1, 2]']])(
  '%s is damaged, not incomplete',
  (text) => {
    expect(parseJsonc(Buffer.from(`${text}\n`))).toMatchObject({ isIncomplete: false, error: { line: 1 } });
  },
);
