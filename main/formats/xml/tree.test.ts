import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText } from '../../../test-support/generated-gamelists.ts';
import { escapeText } from './text.ts';
import { parseXml } from './tree.ts';

test('text and attributes come back as they were written, on their line', () => {
  fc.assert(
    fc.property(awkwardText, fc.nat(20), fc.constantFrom('\n', '\r\n'), (text, blankLines, lineEnd) => {
      const problems = [];
      const xml = `<?xml version="1.0"?><a/>${lineEnd.repeat(blankLines)}<b x="${escapeText(text).replaceAll('"', '&quot;')}">${escapeText(text)}</b>`;
      expect(parseXml(xml, 'f', problems)[1]).toEqual({
        name: 'b',
        attributes: { x: text },
        text,
        children: [],
        line: blankLines + 1,
      });
      expect(problems).toEqual([]);
    }),
  );
});

test('what the other frontends let pass is no fault', () => {
  const problems = [];
  const [command] = parseXml('<!-- a -- b\n --><c>a && b < c <![CDATA[<d> &amp;]]> 007</c>', 'f', problems);
  expect([command.text, command.line, problems]).toEqual(['a && b < c <d> &amp; 007', 2, []]);
});

test('damage is reported with its line, and what can be read is kept', () => {
  const problems = [];
  const [list] = parseXml('<list>\n<a>1</a>\n<b>2</c>\n</list>', 'f', problems);
  expect(list.children[0].text).toBe('1');
  expect(problems).toMatchObject([{ file: 'f', line: 3 }]);
});

test('entities are never expanded', () => {
  expect(parseXml('<!DOCTYPE a [<!ENTITY e "boom">]><a>&e;</a>', 'f', [])[0].text).toBe('&e;');
});

test('nothing makes it throw', () => {
  const junk = fc.array(
    fc.constantFrom(
      '<',
      '>',
      '</',
      '/>',
      'a',
      ' ',
      '"',
      '=',
      '&',
      '<!--',
      '<![CDATA[',
      '<?',
      '<a>',
      '</a>',
      '<__proto__>',
    ),
    { maxLength: 200 },
  );
  fc.assert(fc.property(junk, (pieces) => Array.isArray(parseXml(pieces.join(''), 'f', []))));
});
