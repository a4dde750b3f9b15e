import { dateIn, findDate, isAmbiguous } from '../../text/dates';
import { textContent, type XmlElement } from '../../xml';
import { oneLine, type Article } from '../article';
import { DATE_CLASS, type Block } from '../html';

interface Evidence {
  /** What JSON-LD, microdata and meta tags give as the date of publication, in order of trust. */
  readonly stated: readonly string[];
  /** And as that of the last change. */
  readonly changed: readonly string[];
  readonly address: string;
  readonly elements: readonly XmlElement[];
  readonly blocks: readonly Block[];
  readonly title: string;
}

const IN_ADDRESS =
  /\/((?:19|20)\d\d)(?:\/[a-z_]{4,})?[/-]?(\d\d?|[a-z]{3})[/-](\d\d?)(?:[/-]|$)|\/((?:19|20)\d{6})\//i;
const IN_SCRIPT =
  /"(?:datePublished|(?:first_?)?publish(?:ed)?_?(?:at|date|time))\\?"\s*:\s*\\?"(\d{4}-\d\d-\d\d[^"\\]*)/i;
const LONGEST_DATE_LINE = 120;
/** How many paragraphs above and below the headline its date may stand. */
const [ABOVE, BELOW] = [3, 12];

/** The date that a page states for machines; failing that, a likely one, which is marked as a guess. */
export function pageDate(evidence: Evidence): Pick<Article, 'date' | 'dateFrom'> {
  const { stated, changed, address, elements } = evidence;
  const isWhole = (text: string): boolean => findDate(text) !== undefined;
  const inAddress = IN_ADDRESS.exec(address)?.slice(1).filter(Boolean).join('-') ?? '';
  const certain = [...stated, inAddress].find(isWhole);
  if (certain) return { date: certain };
  const inScripts = elements.map(
    (each) => (each.name === 'script' && IN_SCRIPT.exec(textContent(each))?.[1]) || '',
  );
  const likely = [
    ...markedDates(evidence),
    ...datesNearHeadline(evidence),
    ...inScripts,
    ...changed,
  ].find(isWhole);
  if (!likely) return { date: stated.find((each) => dateIn(each)) };
  const found = findDate(likely);
  // American pages write 11.03.21 too, so dots do not say here that the day comes first.
  const date = found && isAmbiguous(found) ? found.text.replaceAll('.', '/') : likely;
  return { date, dateFrom: 'page' };
}

/** Those nearest below the headline come first. */
function markedDates({ elements, title }: Evidence): string[] {
  const headline = elements.findIndex(
    (each) => /^h[1-3]$/.test(each.name) && oneLine(textContent(each)) === title,
  );
  const distance = (at: number): number => (at < headline ? 4 * (headline - at) : at - headline);
  return elements
    .flatMap((element, at) => {
      const { datetime, title = '', class: kind = '', id = '' } = element.attributes;
      if (element.name !== 'time' && !DATE_CLASS.test(`${kind} ${id}`)) return [];
      const date = [datetime ?? title, oneLine(textContent(element))].find(
        (each) => each.length < LONGEST_DATE_LINE && findDate(each),
      );
      return date ? [{ date, at }] : [];
    })
    .sort((a, b) => distance(a.at) - distance(b.at))
    .map(({ date }) => date);
}

function datesNearHeadline({ blocks, title }: Evidence): string[] {
  const at = blocks.findLastIndex(
    ({ text, linkShare }) => oneLine(text) === title && linkShare < 1,
  );
  if (at < 0) return [];
  const near = [
    ...blocks.slice(at + 1, at + 1 + BELOW),
    ...blocks.slice(Math.max(at - ABOVE, 0), at),
  ];
  return near
    .map(({ text }) => text)
    .filter((text) => text.length < LONGEST_DATE_LINE && !/\p{Ll}\.$/u.test(text));
}
