import { isElement, type XmlElement, type XmlNode } from '../xml';
import { joinParagraphs } from './article';

/** What an element means for the text. Anything else is read through. */
export type Meaning = 'skip' | 'paragraph' | 'note' | { readonly text: string } | undefined;

export interface Dialect {
  meaningOf(element: XmlElement): Meaning;
  /** What to keep of the characters directly inside an element. */
  characters(text: string, parent: XmlElement): string;
}

/** The text of a marked-up document, with its notes at the end. */
export function markupText(root: XmlElement, dialect: Dialect): string {
  const paragraphs = [''];
  const notes: string[] = [];
  const visit = (node: XmlNode, parent: XmlElement): void => {
    const meaning = isElement(node)
      ? dialect.meaningOf(node)
      : { text: dialect.characters(node, parent) };
    if (typeof meaning === 'object') paragraphs[paragraphs.length - 1] += meaning.text;
    else if (isElement(node) && meaning === 'note') notes.push(markupText(node, dialect));
    else if (isElement(node) && meaning !== 'skip') {
      if (meaning) paragraphs.push('');
      for (const child of node.children) visit(child, node);
      if (meaning) paragraphs.push('');
    }
  };
  for (const child of root.children) visit(child, root);
  return joinParagraphs([...paragraphs, ...notes]);
}
