import { fold } from '$lib/model/text/words';
import { contentOf, titleOf } from './manual';
import { HELP_PAGES, type HelpPage } from './pages';

/** The text under one heading of the manual. */
export interface Section {
  readonly page: HelpPage;
  readonly anchor: string | undefined;
  readonly title: string;
  readonly text: string;
}

const EXCERPT_LENGTH = 180;

export async function loadSections(): Promise<Section[]> {
  const pages = HELP_PAGES.map(async (page) => {
    const parts = ((await contentOf(page)) ?? '').split(/(?=<h[1-4] )/);
    return parts.filter(Boolean).map((html, index): Section => {
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      const heading = body.firstElementChild;
      heading?.remove();
      return {
        page,
        anchor: index > 0 ? heading?.id : undefined,
        title: `${titleOf(page)}${index > 0 ? `: ${heading?.textContent}` : ''}`,
        text: body.textContent.replace(/\s+/g, ' ').trim(),
      };
    });
  });
  return (await Promise.all(pages)).flat();
}

/** The sections that hold every word, with their text cut to the first. Hits in a title come first. */
export function searchSections(sections: readonly Section[], query: string): Section[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const inTitle = ({ title }: Section): number =>
    words.filter((word) => fold(title).includes(word)).length;
  return sections
    .filter(({ title, text }) => words.every((word) => fold(`${title} ${text}`).includes(word)))
    .sort((a, b) => inTitle(b) - inTitle(a))
    .map((section) => {
      const { text } = section;
      const from = text.lastIndexOf(' ', fold(text).indexOf(words[0]) - EXCERPT_LENGTH / 3) + 1;
      const to = from + EXCERPT_LENGTH;
      return {
        ...section,
        text: `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`,
      };
    });
}
