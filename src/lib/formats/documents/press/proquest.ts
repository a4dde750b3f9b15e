import { fold } from '$lib/model/text/words';
import { findDate } from '../../text/dates';
import { joinParagraphs, oneLine, SENTENCE_END, splitParagraphs, type Article } from '../article';
import { authorIn } from './labels';

type Field = keyof typeof WORDS;

/** English, German, French, Spanish and Portuguese, without accents. */
const WORDS = {
  text: 'full text,volltext,texte integral,texto completo,texto integral',
  abstract:
    'abstract,abstract (summary),kurzfassung,zusammenfassung,resume,resumen,resumo,first page text',
  title: 'title,titel,titre,titulo',
  author: 'author,authors,autor,autor(in),auteur',
  source:
    'publication title,titel der publikation,publikationstitel,titre de publication,' +
    'titre de la publication,titulo de publicacion,titulo de la publicacion,titulo da publicacao',
  citation:
    'publication info,publikationsinfo,infos sur la publication,informacion de publicacion,' +
    'informacoes da publicacao',
  date:
    'publication date,publikationsdatum,veroffentlichungsdatum,erscheinungsdatum,' +
    'date de publication,fecha de publicacion,data de publicacao',
  year: 'publication year,erscheinungsjahr,annee de publication,ano de publicacion,ano de publicacao',
  section: 'section,bereich,abschnitt,rubrique,seccion,secao',
  database: 'database,datenbank,base de donnees,base de datos,base de dados',
  id: 'proquest document id',
  other:
    'links,subject,location,people,company / organization,business indexing term,url,' +
    'identifier / keyword,classification,narrow subject,broad subject,ethnicity,product name,' +
    'credit,dateline,pages,volume,issue,publisher,issn,source type,document type,document url,' +
    'copyright,last updated,thema,ort,personen,unternehmen/organisation,liens,sujet,lieu,' +
    'personnes,societe / organisation,enlaces,materia,lugar,personas,empresa/organizacion,' +
    'termino de indexacion de negocios,identificador / palabra clave,clasificacion,assunto,local',
} as const;
const FIELDS = new Map(
  Object.entries(WORDS).flatMap(([field, words]) =>
    words.split(',').map((word) => [word.replaceAll(' ', ''), field as Field] as const),
  ),
);
const LABEL = /^(\p{L}[\p{L} /()-]{1,44}):(?!\/\/)\s*/u;
const SEPARATOR = /^[^\S\n]*(?:_{20,}|Do[ck]umento? \d+ (?:of|von|de|sur) \d+)[^\S\n]*$/im;
/** The RTF and PDF layouts have these headings in place of labels. */
const HEADING = /^(FULL TEXT|ABSTRACT|LINKS|DETAILS)(?: \(.{1,20}\))?$/;
const MISSING =
  /^((none|not) available|nicht verfugbar|non disponible|(ninguno|no) disponible|nao disponivel)\.?$/;
const NOTICE = /^(https?:\/\/\S+|ProQuest document link|Enlarge this image\.?)$/;

const LONGEST_DETAIL = 80;

interface Entry {
  /** Undefined for a paragraph without a label, and for a label that is not known. */
  readonly field: Field | undefined;
  readonly isLabelled: boolean;
  readonly value: string;
  readonly paragraph: string;
}

/** The articles in an export from ProQuest, or none if it is something else. */
export function proquestArticles(text: string): Article[] {
  if (!/proquest/i.test(text) && !/^_{20,}$/m.test(text)) return [];
  const records = text
    .replaceAll('\u00a0', ' ')
    .split(SEPARATOR)
    .flatMap((part) => splitAfterDatabase(entriesIn(part)));
  const genuine = records.filter((entries) => {
    const has = (...wanted: Field[]): boolean =>
      entries.some(({ field }) => field && wanted.includes(field));
    return Number(has('id')) + Number(has('text')) + Number(has('source', 'citation')) >= 2;
  });
  return genuine.map(articleOf);
}

function fieldOf(line: string): Field | undefined {
  const label = (HEADING.exec(line) ?? LABEL.exec(line))?.[1];
  if (!label) return undefined;
  if (label === 'DETAILS') return 'other';
  const key = fold(label).replaceAll(' ', '');
  return /proquest/.test(key) && /\bID\b/i.test(label) ? 'id' : FIELDS.get(key);
}

function entriesIn(part: string): Entry[] {
  const spaced = part.split('\n').map((line) => (fieldOf(line.trim()) ? `\n${line}` : line));
  const entries: Entry[] = [];
  for (const paragraph of splitParagraphs(spaced.join('\n'))) {
    const [firstLine] = paragraph.split('\n', 1);
    const field = fieldOf(firstLine);
    const label = (HEADING.exec(firstLine) ?? LABEL.exec(firstLine))?.[0] ?? '';
    const last = entries.at(-1);
    // In a table, a label and its value are two paragraphs.
    if (last?.isLabelled && last.value === '' && !field)
      entries[entries.length - 1] = {
        ...last,
        value: paragraph,
        paragraph: `${last.paragraph}\n${paragraph}`,
      };
    else
      entries.push({
        field,
        isLabelled: label !== '',
        value: paragraph.slice(label.length).trim(),
        paragraph,
      });
  }
  return entries;
}

/** Layouts without separators end each record with the name of the database. */
function splitAfterDatabase(entries: readonly Entry[]): Entry[][] {
  const records: Entry[][] = [[]];
  let hasId = false;
  entries.forEach((entry, at) => {
    records[records.length - 1].push(entry);
    hasId ||= entry.field === 'id';
    const hasEnded = entry.field === 'database' || entries[at - 1]?.field === 'database';
    if (!hasId || !hasEnded || entries[at + 1]?.field === 'other') return;
    records.push([]);
    hasId = false;
  });
  return records;
}

function articleOf(entries: readonly Entry[]): Article {
  const start = entries.findIndex(({ field }) => field === 'text');
  const end = start < 0 ? 0 : detailsStart(entries, start);
  const details = [...entries.slice(end), ...entries.slice(0, Math.max(start, 0))];
  const valueOf = (wanted: Field): string => {
    const value = oneLine(details.find(({ field }) => field === wanted)?.value ?? '');
    return MISSING.test(fold(value)) ? '' : value;
  };
  const lines = entries
    .slice(Math.max(start, 0), end)
    .flatMap(({ value, paragraph }, at) => (at === 0 ? value : paragraph).split(/\n(?!\p{Ll})/u))
    .map(oneLine)
    .filter((line) => !NOTICE.test(line) && !MISSING.test(fold(line)));
  const citation = valueOf('citation');
  const cited = findDate(citation);
  const credit = details.find(({ paragraph }) => paragraph.startsWith('Credit:'))?.value ?? '';
  // The label of the text may be in a language that is not known here.
  const unlabelled = entries
    .slice(1)
    .filter(({ field, paragraph }) => start < 0 && !field && isProse(paragraph));
  lines.push(...unlabelled.map(({ paragraph }) => paragraph));
  const abstract = lines.length === 0 ? valueOf('abstract') : '';
  return {
    title: valueOf('title') || oneLine(entries[0].field ? '' : entries[0].paragraph),
    author: valueOf('author') || authorIn(credit),
    // The place of publication follows the name.
    source: (valueOf('source') || citation.slice(0, cited?.index)).split(/\s*[;[]/)[0],
    date: valueOf('date') || cited?.text || valueOf('year'),
    section: valueOf('section'),
    text: abstract || joinParagraphs(lines),
    warning: abstract ? 'The download holds only its abstract.' : undefined,
  };
}

function isProse(paragraph: string): boolean {
  return paragraph.length > LONGEST_DETAIL && SENTENCE_END.test(paragraph);
}

/** The labels that close a record. A speaker's name before a colon is not one of them. */
function detailsStart(entries: readonly Entry[], textStart: number): number {
  const anchor = entries.findIndex(
    ({ field }, at) => at > textStart && (field === 'source' || field === 'id'),
  );
  let start = anchor < 0 ? entries.length : anchor;
  for (let at = start - 1; at > textStart && entries[at].isLabelled; at--)
    if (entries[at].field) start = at;
  return start;
}
