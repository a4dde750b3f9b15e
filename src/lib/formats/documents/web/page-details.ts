import { findDate } from '../../text/dates';
import { findElements, isElement, textContent, type XmlElement } from '../../xml';
import { oneLine, type Article } from '../article';
import { cellText, type Block } from '../html';
import { authorIn } from '../press/labels';
import { pageDate } from './page-date';

type Json = Readonly<Record<string, unknown>>;

/** In order of trust, and without anything but letters. */
const DATE_TAGS =
  'articlepublishedtime ogarticlepublishedtime ogpublishedtime datepublished articlepublished ' +
  'originalpublicationdate dcdateissued dctermsissued parselypubdate sailthrudate pubdate ' +
  'publishdate publisheddate publishedtime publishedat publicationdate citationpublicationdate ' +
  'citationdate cxenseparserecspublishtime dcdate dctermsdate dctermscreated dcdatecreated ' +
  'datecreated date pdate ptime displaydate';
const AUTHOR_TAGS =
  'author articleauthor dccreator dctermscreator parselyauthor sailthruauthor byl';
const SOURCE_TAGS = 'dcpublisher dctermspublisher publisher applicationname';
const ARTICLE_TYPE = /Article|Posting|Report/;
const TITLE_SEPARATOR = /\s+(?:[|–—·•»«/-]|::)\s+|\s*[|｜]\s*/g;
/** Around the JSON in a script. */
const WRAPPING = /(\/[/*] ?)?(<!\[CDATA\[|\]\]>|<!--|-->)( ?\*\/)?/g;
const LONGEST_NAME = 100;

/** What a page says about its article, in JSON-LD, microdata, meta tags and its title. */
export function pageDetails(
  page: XmlElement,
  blocks: readonly Block[],
  byline: string,
): Omit<Article, 'text'> {
  const elements = descendants(page);
  const named = (tag: string): XmlElement[] => elements.filter(({ name }) => name === tag);
  const tags = new Map(
    named('meta')
      .reverse()
      .flatMap(({ attributes: { name, property, content } }) =>
        [name, property].map((key) => [key?.toLowerCase().replace(/[^a-z]/g, ''), content]),
      ) as [string | undefined, string | undefined][],
  );
  const meta = (keys: string): string[] => keys.split(' ').map((key) => tags.get(key) ?? '');
  const microdata = (property: string): string[] =>
    elements
      .filter(({ attributes }) => attributes.itemprop?.split(' ').includes(property))
      .map(itemValue);
  const linked = linkedData(named('script'));
  const first = (values: readonly (string | undefined)[]): string =>
    values.map((value) => oneLine(cellText(value ?? ''))).find(Boolean) ?? '';
  const firstName = (values: readonly string[]): string =>
    first(
      values.filter((value) => value.length < LONGEST_NAME && !/^\s*(https?:|@|\d+$)/.test(value)),
    );

  const canonical = named('link').find(({ attributes }) => attributes.rel === 'canonical');
  const address = canonical?.attributes.href ?? meta('ogurl')[0];
  const site = firstName([
    ...meta('ogsitename'),
    linked('publisher'),
    ...microdata('publisher'),
    ...meta(SOURCE_TAGS),
  ]);
  const pageTitle = first(named('title').slice(0, 1).map(textContent));
  const headings = named('h1').map((each) => first([textContent(each)]));
  const stated = first([...meta('ogtitle'), linked('headline'), pageTitle, headings[0]]);
  // A site's logo is often a heading too, and then it ends the title.
  const isLogo = (heading: string): boolean =>
    stated.endsWith(` ${heading}`) && heading.length < stated.length / 2;
  const headlines = [
    linked('headline'),
    ...microdata('headline'),
    ...headings.filter((each) => !isLogo(each)),
  ].map(oneLine);
  const own = withoutSiteName(stated, site, headlines, stated === pageTitle);
  const statedDates = [
    linked('datePublished'),
    ...meta('articlepublishedtime'),
    ...microdata('datePublished'),
    ...meta(DATE_TAGS),
    linked('dateCreated'),
  ];
  const changed = [
    linked('dateModified'),
    ...meta('articlemodifiedtime ogupdatedtime lastmodified'),
  ];
  const bylines = [linked('author'), ...meta(AUTHOR_TAGS), ...microdata('author'), byline];
  const host = /^https?:\/\/(?:www\.)?([^/:]+)/.exec(address)?.[1];
  return {
    title: own.title,
    ...pageDate({ stated: statedDates, changed, address, elements, blocks, title: own.title }),
    author: firstName(bylines.map(namesIn)),
    source: site || own.site || withoutSiteName(pageTitle, '', [own.title], true).site || host,
    section: first([...meta('articlesection'), linked('articleSection')]),
  };
}

/** A byline often goes on with the date and with buttons. */
function namesIn(byline: string): string {
  const [names] = oneLine(byline)
    .slice(0, findDate(oneLine(byline))?.index)
    .split(/ [|@•·]|\d+:\d/);
  return authorIn(names.replace(/^By:/, 'By')).replace(/( on| \p{L}+day)?[\s,–-]*$/u, '');
}

function descendants(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of element.children.filter(isElement)) {
    found.push(child);
    // A drawing has a <title> too.
    if (child.name !== 'svg') descendants(child, found);
  }
  return found;
}

function itemValue(element: XmlElement): string {
  const [name] = findElements(element, ({ attributes }) => attributes.itemprop === 'name');
  const { content, datetime } = (name ?? element).attributes;
  return content ?? datetime ?? textContent(name ?? element);
}

/** Reads a property of the page's article, or else of the page, from its JSON-LD. */
function linkedData(scripts: readonly XmlElement[]): (property: string) => string {
  const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null;
  const nodes = scripts
    .filter(({ attributes }) => attributes.type?.includes('ld+json'))
    .flatMap((script): unknown => {
      try {
        return JSON.parse(textContent(script).replace(WRAPPING, '').trim().replace(/;$/, ''));
      } catch {
        // Hand-made JSON is often broken, while its date can still be read.
        const [, datePublished] = /"datePublished"\s*:\s*"([^"]+)"/.exec(textContent(script)) ?? [];
        return { '@type': 'Article', datePublished };
      }
    })
    .filter(isObject)
    .flatMap((node) => [node, node['@graph'], node.mainEntity].flat())
    .filter(isObject);
  const ofType = (type: RegExp): Json[] => nodes.filter((node) => type.test(`${node['@type']}`));
  const subjects = [...ofType(ARTICLE_TYPE), ...ofType(/Page|Video/)];
  const nameOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const id = value['@id'];
    return value.name ?? nodes.find((node) => id && node['@id'] === id && node.name)?.name;
  };
  return (property) =>
    subjects
      .map((node) => [node[property]].flat().map(nameOf))
      .map((values) => values.filter((value) => typeof value === 'string').join(', '))
      .find(Boolean) ?? '';
}

/** Splits `Dam vote delayed - Valley Courier`. A dash may also be part of the headline. */
function withoutSiteName(
  title: string,
  site: string,
  headlines: readonly string[],
  mayGuess: boolean,
): { title: string; site: string } {
  const parts = title.split(TITLE_SEPARATOR);
  const cuts = [...title.matchAll(TITLE_SEPARATOR)];
  if (cuts.length === 0) return { title, site: '' };
  const key = (name: string): string =>
    name.toLowerCase().replace(/^the |\.\w+$|[^\p{L}\p{N}]/gu, '');
  const isSite = (part: string): boolean =>
    key(site) !== '' &&
    key(part) !== '' &&
    (key(site).includes(key(part)) ||
      (key(part).startsWith(key(site)) && part.length < site.length + 12));
  const [opening, closing] = [parts[0], parts[parts.length - 1]];
  const headline = headlines.find(
    (each) =>
      each !== title && !isSite(each) && each.length > title.length / 4 && title.includes(each),
  );
  if (headline) return { title: headline, site: title.endsWith(headline) ? opening : closing };
  if (isSite(opening) && !isSite(closing))
    return { title: title.slice(cuts[0].index + cuts[0][0].length), site: opening };
  const last = cuts[cuts.length - 1];
  const isName = closing.split(' ').length <= 4 && closing.length < last.index;
  const isLikely = isName && !headlines.includes(title) && (last[0].includes('|') || mayGuess);
  if (!isSite(closing) && !isLikely) return { title, site: '' };
  // Sections follow the headline after bars, as in `Dam vote | Politics | Courier`.
  return { title: title.slice(0, last.index).split(' | ')[0], site: closing };
}
