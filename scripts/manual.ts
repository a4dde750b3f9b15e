import { Marked, type Tokens } from 'marked';
import type { Plugin } from 'vite';
import { escapeXml } from '../src/lib/model/text/xml-text.ts';

export interface RenderedPage {
  readonly title: string;
  readonly html: string;
  /** The ids of its headings. */
  readonly anchors: readonly string[];
  /** As they are written, relative to `docs/`. */
  readonly links: readonly string[];
  readonly images: readonly string[];
}

/** Pages of `docs/` that are not in the app. */
export const DEVELOPER_PAGES: readonly string[] = ['architecture', 'performance'];

const PAGE_LINK = /^(?:\.\/)?([a-z-]+)\.md(#.*)?$/;

/** Renders a page of `docs/` so that its links work in the app as they do in the repository. */
export function renderPage(markdown: string): RenderedPage {
  const anchors: string[] = [];
  const links: string[] = [];
  const images: string[] = [];
  let title = '';
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }: Tokens.Heading) {
        if (depth === 1) title ||= text.replaceAll('`', '');
        const id = anchorFor(text, anchors);
        anchors.push(id);
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }: Tokens.Link) {
        links.push(href);
        const label = this.parser.parseInline(tokens);
        if (/^https?:/.test(href))
          return `<a href="${escapeXml(href)}" target="_blank" rel="noreferrer">${label}</a>`;
        const target = href.replace(PAGE_LINK, '../$1/$2');
        // Other files of the repository are not in the app.
        const page = PAGE_LINK.exec(href)?.[1];
        const works = page ? !DEVELOPER_PAGES.includes(page) : href.startsWith('#');
        return works ? `<a href="${escapeXml(target)}">${label}</a>` : label;
      },
      image({ href, text }: Tokens.Image) {
        return `<img src="image:${images.push(href) - 1}" alt="${escapeXml(text)}">`;
      },
    },
  });
  // What scrolls sideways must be within reach of the keyboard.
  const html = marked
    .parse(markdown, { async: false })
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return { title, html, anchors, links, images };
}

/** As GitHub makes them. */
function anchorFor(heading: string, taken: readonly string[]): string {
  const stem = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = stem;
  for (let count = 1; taken.includes(anchor); count++) anchor = `${stem}-${count}`;
  return anchor;
}

/** `page.md?title` exports the title, and `page.md?html` the content, so that it can load later. */
export function manual(): Plugin {
  return {
    name: 'manual',
    enforce: 'pre',
    transform: {
      filter: { id: /\.md\?(title|html)$/ },
      handler(markdown, id) {
        const { title, html, images } = renderPage(markdown);
        const imports = images.map(
          (path, n) => `import image${n} from ${JSON.stringify(`./${path}`)};`,
        );
        const content = JSON.stringify(html).replace(/(?<=src=\\")image:(\d+)/g, '"+image$1+"');
        const code = id.endsWith('?title')
          ? `export default ${JSON.stringify(title)};`
          : `${imports.join('')}export default ${content};`;
        return { code, map: null };
      },
    },
  };
}
