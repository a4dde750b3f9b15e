import { expect, test } from 'vitest';
import { childNamed, parseXml, textContent } from './xml';

test('drops prefixes, and joins text, references and CDATA', () => {
  const root = parseXml(
    '\n<?xml version="1.0"?><w:a><w:b w:c="1">x &amp;&#13;<![CDATA[<y>]]></w:b></w:a>',
  );
  expect(root.name).toBe('a');
  expect(childNamed(root, 'b')?.attributes.c).toBe('1');
  expect(textContent(root)).toBe('x &\r<y>');
});

test('expands no entity from a DTD', () => {
  const dtd = '<!DOCTYPE a [<!ENTITY word "expanded">]>';
  expect(textContent(parseXml(`${dtd}<a>plain</a>`))).toBe('plain');
  expect(() => parseXml(`${dtd}<a>&word;</a>`)).toThrow('DTDs are not read');
});

test('names the line of a fault, and refuses endless nesting', () => {
  expect(() => parseXml('<a>\n<b>')).toThrow('cut off on line 2');
  expect(() => parseXml('<a>'.repeat(100_000))).toThrow('more than 500 levels');
});
