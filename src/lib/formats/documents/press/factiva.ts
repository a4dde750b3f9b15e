import { childNamed, childrenNamed, findElements, textContent, type XmlElement } from '../../xml';
import { joinParagraphs, oneLine, splitParagraphs, type Article, type Details } from '../article';
import { hasClass, htmlText } from '../html';
import { authorIn, COPYRIGHT, isDateLine } from './labels';

const WORD_COUNT = /^[\d,. ]+ ?(words|wörter|mots|woorden|palabras|parole|palavras|слов|語|字)$/i;
const TIME = /^\d\d?:\d\d( ?[AP]M)?\b.{0,6}$/i;
/** The accession number that ends each article. */
const END = /^Do[ck]umento? [A-Za-z0-9]{25}$/m;
const HEAD_REACH = 16;

/** The articles in Factiva's XML, or none if it is something else. */
export function factivaXmlArticles(root: XmlElement): Article[] {
  const articles = findElements(root, ({ name }) => name === 'article');
  return articles
    .filter((article) => childNamed(article, 'accessionNo'))
    .map((article) => {
      const field = (name: string): string => oneLine(textContent(childNamed(article, name)));
      const paragraphs = (name: string): string[] =>
        childrenNamed(childNamed(article, name), 'paragraph').map((each) =>
          oneLine(textContent(each)),
        );
      return {
        title: paragraphs('headline').join(' ') || field('headline'),
        date: [field('publicationDate'), field('publicationTime')].join(' '),
        source: field('sourceName'),
        author: authorIn(field('byline')),
        section: field('sectionName'),
        text: joinParagraphs([...paragraphs('leadParagraph'), ...paragraphs('tailParagraphs')]),
      };
    });
}

/** The articles in a page saved from Factiva, with or without its field codes. */
export function factivaHtmlArticles(page: XmlElement): Article[] {
  const articles = findElements(page, ({ attributes }) =>
    /^article \w+Article$/.test(attributes.class ?? ''),
  );
  return articles.map((article) => {
    const body = findElements(article, (each) => hasClass(each, 'articleParagraph'));
    const rows = findElements(article, ({ name }) => name === 'tr').map((row) =>
      childrenNamed(row, 'td'),
    );
    const coded = new Map(
      rows.flatMap(([code, value]) =>
        value && hasClass(code, 'index') ? [[htmlText(code).trim(), htmlText(value)] as const] : [],
      ),
    );
    const field = (code: string): string => oneLine(coded.get(code) ?? '');
    if (coded.size > 0) {
      return {
        title: field('HD'),
        date: `${field('PD')} ${field('ET')}`,
        source: field('SN'),
        author: authorIn(field('BY')),
        section: field('SE'),
        text: joinParagraphs([coded.get('LP') ?? '', coded.get('TD') ?? '']),
      };
    }
    const lines = childrenNamed(article, 'div');
    const headline = lines.findIndex(({ attributes }) => attributes.id === 'hd');
    const head = lines.map((line) => oneLine(htmlText(line)));
    return { ...headOf(head, headline), text: joinParagraphs(body.map(htmlText)) };
  });
}

/** The articles in Factiva's RTF, which has no markup to go by. */
export function factivaTextArticles(text: string): Article[] {
  const parts = text.split(END).slice(0, -1).map(splitParagraphs);
  const counts = parts.map((part) => part.findIndex((each) => WORD_COUNT.test(each)));
  if (counts.includes(-1)) return [];
  return parts.map((part, index) => {
    const count = counts[index];
    const notice = part.slice(count, count + HEAD_REACH).findIndex((each) => COPYRIGHT.test(each));
    const bodyStart = count + (notice < 0 ? 2 : notice) + 1;
    const head = part.slice(Math.max(count - 3, 0), bodyStart);
    return { ...headOf(head, -1), text: joinParagraphs(part.slice(bodyStart)) };
  });
}

/** Section, headline, author, word count, date, time and source, of which some may be missing. */
function headOf(lines: readonly string[], knownHeadline: number): Details {
  const counted = lines.findIndex((line) => WORD_COUNT.test(line));
  const dated = lines.findIndex(
    (line, at) => at > Math.max(counted, knownHeadline) && isDateLine(line),
  );
  const above = lines.slice(0, Math.max(counted < 0 ? dated - 1 : counted, knownHeadline + 1));
  const weight = (line: string): number => (authorIn(line) === line ? line.length : 0);
  const headline =
    knownHeadline < 0
      ? above.indexOf([...above].sort((a, b) => weight(b) - weight(a))[0])
      : knownHeadline;
  const time = TIME.test(lines[dated + 1] ?? '') ? lines[dated + 1] : '';
  return {
    title: oneLine(above[headline] ?? ''),
    section: above[headline - 1],
    author: authorIn(above[headline + 1] ?? ''),
    ...(dated < 0
      ? {}
      : { date: `${lines[dated]} ${time}`, source: lines[dated + (time ? 2 : 1)] }),
  };
}
