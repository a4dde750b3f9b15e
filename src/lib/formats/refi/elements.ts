import type { Colour } from '$lib/model/records';
import { childNamed, childrenNamed, textContent, type XmlElement } from '../xml';

/** Writers differ in case and braces, sometimes within one file. */
export function guidIn(element: XmlElement | undefined, attribute = 'guid'): string {
  return (element?.attributes[attribute] ?? '').replace(/[\s{}]/g, '').toLowerCase();
}

/** The GUIDs that the children of this name point to. */
export function targetsOf(element: XmlElement | undefined, name: string): string[] {
  return childrenNamed(element, name).map((child) => guidIn(child, 'targetGUID'));
}

/** The items of one of the project's lists, such as each `User` in `Users`. */
export function listed(root: XmlElement, item: string): XmlElement[] {
  return childrenNamed(childNamed(root, `${item}s`), item);
}

export function nameIn(element: XmlElement): string {
  return element.attributes.name ?? '';
}

export function descriptionOf(element: XmlElement): string {
  return textContent(childNamed(element, 'Description'));
}

export function colourIn({ attributes: { color = '' } }: XmlElement): Colour | undefined {
  const hex = color
    .trim()
    .toLowerCase()
    .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  return /^#[0-9a-f]{6}$/.test(hex) ? hex : undefined;
}

/** Of a project, or of a codebook on its own. */
export function topCodes(root: XmlElement): XmlElement[] {
  return listed(childNamed(root, 'CodeBook') ?? root, 'Code');
}
