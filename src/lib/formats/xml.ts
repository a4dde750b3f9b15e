import { SaxesParser } from 'saxes';
import { UserError } from '$lib/model/errors';
import { checkCount, LIMITS } from './limits';
import { decodeText } from './text/decode';

/** Names have no namespace prefix: `<w:p w:id="1">` is `p` with the attribute `id`. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlNode[];
}
export type XmlNode = XmlElement | string;

/** Builds a tree from a parser's events, within the limits. */
export class TreeBuilder {
  private readonly open: XmlNode[][] = [[]];
  private count = 0;

  get roots(): readonly XmlNode[] {
    return this.open[0];
  }

  start(name: string, attributes: XmlElement['attributes']): void {
    checkCount(this.open.length, LIMITS.markupDepth, 'levels of nesting');
    checkCount(++this.count, LIMITS.markupElements, 'elements');
    const children: XmlNode[] = [];
    this.append({ name, attributes, children });
    this.open.push(children);
  }

  append(node: XmlNode): void {
    this.open[this.open.length - 1].push(node);
  }

  end(): void {
    if (this.open.length > 1) this.open.pop();
  }
}

/** Gives the root element. A DTD is never read, so none of its entities is expanded or fetched. */
export function parseXml(source: Uint8Array | string): XmlElement {
  const text = typeof source === 'string' ? source : decodeText(source).text;
  const parser = new SaxesParser();
  const tree = new TreeBuilder();
  parser.on('opentag', ({ name, attributes }) => {
    const local: Record<string, string> = Object.create(null);
    for (const key in attributes)
      if (!key.startsWith('xmlns:')) local[localName(key)] ??= attributes[key];
    tree.start(localName(name), local);
  });
  parser.on('closetag', () => tree.end());
  parser.on('text', (content) => tree.append(content));
  parser.on('cdata', (content) => tree.append(content));
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    // Older programs write control characters, which harm nothing.
    if (cause === 'disallowed character') return;
    throw new UserError(
      cause === 'undefined entity'
        ? `The XML uses an entity on line ${parser.line} that only a DTD could define, and DTDs are not read.`
        : `The XML is damaged or cut off on line ${parser.line}: ${cause}.`,
    );
  });
  parser.write(text.trimStart()).close();
  const root = tree.roots.find(isElement);
  if (!root) throw new UserError('The XML is empty.');
  return root;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isElement(node: XmlNode): node is XmlElement {
  return typeof node !== 'string';
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter(isElement).filter((child) => child.name === name) ?? [];
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find(
    (child): child is XmlElement => isElement(child) && child.name === name,
  );
}

/** In document order. It does not look inside a match. */
export function findElements(
  parent: XmlElement | undefined,
  test: (element: XmlElement) => boolean,
): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = (node: XmlNode): void => {
    if (!isElement(node)) return;
    if (test(node)) found.push(node);
    else node.children.forEach(visit);
  };
  parent?.children.forEach(visit);
  return found;
}

/** All text inside, untrimmed. */
export function textContent(node: XmlNode | undefined): string {
  if (node === undefined) return '';
  return isElement(node) ? node.children.map(textContent).join('') : node;
}
