import { Marked } from 'marked';
import { DOCUMENT_TEXT_FIELDS } from '$lib/model/records';
import { escapeXml } from '$lib/model/text/xml-text';
import { oneLine, type Article } from './article';
import { htmlText, parseHtml } from './html';

const FRONT_MATTER = /^---\n(\w[^\n]*:[^]*?)\n(?:---|\.\.\.)(?:\n|$)/;
const REAL_TAG = /^<(!--|\/?(a|b|br|div|em|i|img|p|script|span|strong|style|sub|sup|table|u)\b)/i;

const markdown = new Marked({
  // A transcript has one speaker to a line.
  breaks: true,
  renderer: {
    // Transcripts use angle brackets too, as in <inaudible>.
    html: ({ text }) => (REAL_TAG.test(text.trimStart()) ? text : escapeXml(text)),
    list({ ordered, start, items }) {
      const lines = items.map(({ tokens }, index) => {
        const mark = ordered ? `${Number(start) + index}.` : '•';
        return `<li>${mark} ${this.parser.parse(tokens).replace(/^<p>/, '')}</li>`;
      });
      return `<ul>${lines.join('')}</ul>`;
    },
  },
});

/** The text without its marks, and the details in its front matter. */
export function markdownArticle(source: string): Article {
  const [frontMatter = '', entries = ''] = FRONT_MATTER.exec(source) ?? [];
  const body = source.slice(frontMatter.length).trimStart();
  const details = [...DOCUMENT_TEXT_FIELDS, 'date'].flatMap((field) => {
    const value = new RegExp(`^${field}:(.+)`, 'im').exec(entries)?.[1];
    return value ? [[field, oneLine(value).replace(/^(["'])(.*)\1$/, '$2')]] : [];
  });
  const text = htmlText(parseHtml(markdown.parse(body, { async: false })));
  const heading = body.startsWith('# ') ? text.split('\n', 1)[0] : undefined;
  return { title: heading, ...Object.fromEntries(details), text };
}
