import { derivedId } from '$lib/model/ids';
import type { Value, Variable } from '$lib/model/records';
import { escapeXml } from '$lib/model/text/xml-text';

export type Attributes = Readonly<Record<string, string | number | boolean>>;

/** The same record has the same GUID in every export, so that other programs can merge them. */
export function guid(...parts: readonly (string | number | boolean)[]): string {
  const letters = derivedId(...parts) + derivedId(...parts, 'more');
  const hex = letters.replace(/./g, (letter) => (letter.charCodeAt(0) & 15).toString(16));
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-').toUpperCase();
}

export function valueGuid(variable: Variable, value: Value): string {
  return guid('value', variable.id, value);
}

/** The schema allows no empty list. */
export function* list<T>(
  names: readonly string[],
  items: readonly T[],
  write: (item: T) => string,
): Generator<string> {
  if (items.length === 0) return;
  yield names.map((name) => `<${name}>`).join('');
  for (const item of items) yield `\n${write(item)}`;
  yield `\n${names
    .map((name) => `</${name}>`)
    .reverse()
    .join('')}\n`;
}

export function element(
  name: string,
  attributes: Attributes,
  children: readonly string[] = [],
): string {
  const content = children.join('');
  return `<${name}${attributesXml(attributes)}${content ? `>${content}</${name}>` : '/>'}`;
}

export function textElement(name: string, text: string): string {
  return text && `<${name}>${escapeXml(text)}</${name}>`;
}

export function attributesXml(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
    .join('');
}
