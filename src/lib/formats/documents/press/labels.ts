import { fold } from '$lib/model/text/words';
import { dateIn } from '../../text/dates';
import { oneLine, type Article, type Details } from '../article';

/** `closing` labels begin the index terms after the text; `index` ones may stand before them. */
type Label =
  'body' | 'author' | 'section' | 'lead' | 'title' | 'length' | 'head' | 'closing' | 'index';

/** English, German, French, Dutch, Spanish and Italian; without accents, and with spaces for hyphens. */
const WORDS: Readonly<Record<Label, string>> = {
  body: 'body,text,texte,texte article,corps,tekst,textkorper,texto,cuerpo,testo',
  author: 'byline,author,autor,autorin,verfasser,auteur,signature,naamregel,firma,autore',
  section: 'section,rubrik,ressort,abschnitt,rubrique,sectie,rubriek,katern,seccion,sezione',
  lead: 'highlight,abstract,encart,chapeau,vorspann,samenvatting,destacado,resumen,entradilla',
  title: 'headline,uberschrift,titre,kop,titular,titulo,titolo',
  length: 'length,lange,laenge,longueur,lengte,longitud,extension,lunghezza',
  head: 'dateline,series,distribution,datumszeile,ortsmarke,origine depeche,plaats,procedencia,edition,ausgabe,editie,edicion',
  closing:
    'load date,update,update datum,ladedatum,date chargement,date de chargement,laaddatum,' +
    'laad datum,fecha carga,fecha de carga,language,sprache,langue,taal,idioma,lingua',
  index:
    'publication type,pub type,document type,journal code,subject,industry,person,geographic,' +
    'company,organization,ticker,country,state,city,graphic,url,type,publikationstyp,' +
    'dokumenttyp,dokument typ,zeitungs code,thema,branche,unternehmen,land,stadt,grafik,' +
    'type publication,type document,code revue,sujet,societe,personne,organisation,' +
    'localisation geo,symbole boursier,secteur activite,graphique,publicatie type,onderwerp,' +
    'bedrijf,persoon,illustratie,tipo publicacion,tipo de publicacion,tema,materia,empresa,grafico',
};
const LABELS = new Map(
  Object.entries(WORDS).flatMap(([label, words]) =>
    words.split(',').map((word) => [word, label as Label] as const),
  ),
);
const LABELLED = /^(\p{Lu}[\p{L} -]{1,24})\u00a0?:/u;
const PAGE = /^(pg|p|pp|s|seite|blz|pag|pág|page|version)[.: ]\s*\S*\d/i;
const BY = /^(by|von|par|door|por)\s+/i;

const TERMS_REACH = 12;

export const COPYRIGHT = /^(copyright\b|©|\(c\))/i;

export function labelOf(paragraph: string | undefined): Label | undefined {
  const word = paragraph && LABELLED.exec(paragraph)?.[1];
  return word ? LABELS.get(fold(word).replaceAll('-', ' ').trim()) : undefined;
}

/** Also true of labels that are not known here, and of speakers in an interview. */
export function looksLabelled(paragraph: string): boolean {
  return LABELLED.test(paragraph);
}

/** A line that holds a date, with at most a weekday, a time and an edition. */
export function isDateLine(paragraph: string): boolean {
  const line = paragraph.split('\n', 1)[0].trim();
  const date = line.length < 100 ? dateIn(line) : undefined;
  return date !== undefined && date.index < 16 && !COPYRIGHT.test(line) && !looksLabelled(line);
}

export function withoutLabel(paragraph: string): string {
  return paragraph.replace(LABELLED, '').trim();
}

export function authorIn(byline: string): string {
  return oneLine(byline).replace(BY, '');
}

export function readLabels(paragraphs: readonly string[]): Details & { readonly lead: string } {
  const valueOf = (label: Label): string =>
    oneLine(withoutLabel(paragraphs.find((each) => labelOf(each) === label) ?? ''));
  const sections = valueOf('section').split(/\s?;\s?/);
  return {
    title: valueOf('title'),
    author: authorIn(valueOf('author')),
    section: sections.filter((part) => part !== '' && !PAGE.test(part)).join('; '),
    lead: valueOf('lead'),
  };
}

/** Without the index terms and notices that follow an article's text. */
export function withoutIndexTerms(paragraphs: readonly string[]): string[] {
  let end = paragraphs.length;
  for (let at = end - 1; at >= Math.max(end - TERMS_REACH, 0); at--) {
    const onlyLabelsFollow = paragraphs.slice(at + 1, end).every(looksLabelled);
    if (isClosing(paragraphs[at]) && (end === paragraphs.length || onlyLabelsFollow)) end = at;
  }
  if (end === paragraphs.length && COPYRIGHT.test(paragraphs[end - 1] ?? '')) end -= 1;
  while (labelOf(paragraphs[end - 1]) === 'index' && hasCapitalLabel(paragraphs[end - 1])) end -= 1;
  return paragraphs.slice(0, end);
}

/** "Update: …" may begin a paragraph of the story too, but that is a sentence. */
function isClosing(paragraph: string): boolean {
  return labelOf(paragraph) === 'closing' && paragraph.length < 60 && !/[.!?]$/.test(paragraph);
}

export function hasCapitalLabel(paragraph: string): boolean {
  return /^\p{Lu}{3}/u.test(paragraph);
}

/** An article that is only a headline, such as a picture's caption, has that for its text. */
export function withHeadlineIfEmpty(article: Article): Article {
  if (article.text !== '' || !article.title) return article;
  return { ...article, text: article.title, warning: 'The file holds only its title.' };
}
