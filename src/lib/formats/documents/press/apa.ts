import { joinParagraphs, oneLine, splitParagraphs, unwrap, type Article } from '../article';
import { authorIn } from './labels';

const DATE = '\\d\\d?\\.\\d\\d?\\.\\d{4}(?:,? \\d\\d?[.:]\\d\\d(?::\\d\\d)?(?: Uhr)?)?';
/** `"Talbote" Nr. 65 vom 04.03.2021 Seite: 2`, `"talbote.at" gefunden am 04.03.2021 10:36 Uhr`. */
const PAPER = new RegExp(
  `^(?:["„“»](?<quoted>[^"“”«]{1,80})["“”«].{0,60}?|(?<plain>\\S.{0,60}?)(?: Nr\\. ?\\S+)?) (?:vom|gefunden am) (?<date>${DATE})(?<rest>(?: .{0,100})?)$`,
);
/** The agency's own reports: `APA0123 5 II 0345 Do, 04.Mär 2021`. */
const AGENCY =
  /^(?<plain>APA|OTS)\d{3,4} \d .{0,60}?(?<date>\d\d\.\p{L}{3} \d{4}|\d\d\.\d\d\.\d{4})(?<rest>.{0,20})$/u;
const LABEL = /^(Ressort|Seite|Ausgabe|Mutation|Rubrik|Autor(?:in)?|Von|Sendung|Edition):\s*(.*)$/;
const SECTION = /Ressort:\s*(.*?)(?:\s+(?:Seite|Ausgabe|Mutation):.*)?$/;
const BYLINE = /^(?:Von|VON|Autor(?:in)?:)(?: \p{Lu}[\p{L}.-]*,?| und){2,8}$/u;
const EDITION =
  /^((Abend|Morgen|Bundesland|Bundesländer|Österreich|Wien|Niederösterreich|Oberösterreich|Burgenland|Steiermark|Kärnten|Salzburg|Tirol|Vorarlberg|Länder|\p{L}*ausgabe|\p{Lu}\p{L}{0,3})(, ?| |$))+$/u;
const RULE = /^[_=*-]{10,}$/;
const APPENDIX = /^(Gespeicherter? Anh[aä]nge?:|Der gegenständliche Text ist eine Abschrift)/;
/** The headline comes within this many paragraphs. */
const HEAD_REACH = 5;

/**
 * The articles in a download from APA's OnlineManager or DeFacto, or none if it is something else.
 * `headings` are the paragraphs that the file sets in bold or as a heading.
 */
export function apaArticles(text: string, headings: ReadonlySet<string>): Article[] {
  if (!/ (vom|gefunden am) \d|^(APA|OTS)\d/m.test(text)) return [];
  const lines = text.split('\n');
  const starts = lines.flatMap((line, at) => {
    const found = line.length < 300 && (PAPER.exec(oneLine(line)) ?? AGENCY.exec(oneLine(line)));
    if (!found || !found.groups) return [];
    const { quoted, plain, date, rest } = found.groups;
    const [above, below] = [lines.slice(Math.max(at - 2, 0), at), lines.slice(at + 1, at + 3)];
    const isCertain =
      /^(APA|OTS)\d/.test(line) ||
      ((quoted !== undefined || /^\s*$|Seite:/.test(rest)) &&
        (/Seite:| gefunden am /.test(line) || below.some((each) => SECTION.test(each))));
    // A sentence may cite a paper in the same words, and then goes on or ends with a full stop.
    const isLikely =
      /^( Seite:? \S+)?$/.test(rest) &&
      (quoted !== undefined || above.some((each) => RULE.test(each.trim())));
    return isCertain || isLikely ? [{ at, source: quoted ?? plain, date, rest, isCertain }] : [];
  });
  const isOnTop = starts.length > 0 && lines.slice(0, starts[0].at).join('').length < 200;
  const certain = starts.filter(({ isCertain }) => isCertain).length;
  if (certain < 2 && !(isOnTop && (certain > 0 || starts.length > 1))) return [];
  return starts.map(({ at, source, date, rest }, index) => ({
    source,
    date: date.replace(/ (\d\d?)\.(\d\d)( Uhr)?$/, ' $1:$2'),
    ...readArticle(lines.slice(at + 1, starts[index + 1]?.at), rest, headings),
  }));
}

function readArticle(lines: string[], firstLine: string, headings: ReadonlySet<string>): Article {
  const bodyStart = lines.findIndex((line) => line.trim() !== '' && !LABEL.test(line.trim()));
  const labels = lines.splice(0, bodyStart < 0 ? lines.length : bodyStart).map(oneLine);
  const all = splitParagraphs(lines.filter((line) => !RULE.test(line.trim())).join('\n'));
  const appendix = all.findIndex((each) => APPENDIX.test(each));
  const paragraphs = (appendix < 0 ? all : all.slice(0, appendix)).flatMap(unwrap);
  const top = paragraphs.slice(0, HEAD_REACH);
  const byline = top.find((each) => BYLINE.test(each));
  const isDetail = (each: string): boolean =>
    each === byline || LABEL.test(each) || (each === top[0] && EDITION.test(each));
  const marked = top.findIndex((each) => headings.has(each));
  const headline = marked < 0 ? top.findIndex((each) => !isDetail(each)) : marked;
  const story = paragraphs.filter(
    (each, at) => at !== headline && each !== byline && !(at < headline && isDetail(each)),
  );
  const author = byline ?? labels.find((each) => /^(Autor|Von)/.test(each)) ?? '';
  return {
    title: top[headline],
    section: [firstLine, ...labels].map((each) => SECTION.exec(each)?.[1]).find(Boolean),
    author: authorIn(author.replace(LABEL, '$2')),
    text: joinParagraphs(story),
  };
}
