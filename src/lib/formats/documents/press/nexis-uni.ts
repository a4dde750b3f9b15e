import { joinParagraphs, oneLine, splitParagraphs, type Article } from '../article';
import {
  COPYRIGHT,
  isDateLine,
  labelOf,
  looksLabelled,
  readLabels,
  withoutIndexTerms,
} from './labels';

const END =
  /^[^\S\n]*(?:End of Document|Ende des Dokuments|Dokumentende|Fin du document|Einde van (?:het )?document|Fin del documento|Fine del documento)[^\S\n]*$/im;
const BODY =
  /^(Body|Text|Textkörper|Haupttext|Corps(?: du texte)?|Texte|Tekst|Hoofdtekst|Cuerpo|Texto|Testo)$/i;
const AFTER_BODY =
  /^(Classification|Klassifi\p{L}+|Classificatie|Clasificación|Graphic|Grafik|Graphique|Afbeelding|Gráfico)$/u;
const NOTICE =
  /^(Link naar PDF|Link (to|zum) PDF|Bekijk de oorspronkelijke pagina:.*|PDF-Datei dieses Dokuments|Original Gesamtseiten-PDF|ABSTRACT|(FULL|VOLLEDIGE) TE(XT|KST):?)$/;
const COVER =
  /^(Job Number|Auftragsnummer|Numéro de (?:tâche|travail)|Opdrachtnummer|Taaknummer|Número de trabajo) ?:/im;
const HEAD_REACH = 16;

/** The articles in a download from Nexis Uni, or none if it is something else. */
export function nexisUniArticles(text: string): Article[] {
  const parts = text.split(END);
  if (parts.length === 1) return [];
  const sections = parts.map(splitParagraphs).filter((part) => part.length > 0);
  const anchors = sections.map((part) =>
    part.findIndex((each) => BODY.test(each) || labelOf(each) === 'length'),
  );
  const genuine = sections.some((part, index) =>
    part.slice(0, anchors[index] + 1).some((each) => labelOf(each) ?? COPYRIGHT.test(each)),
  );
  if (!genuine) return [];
  return sections.map((part, index) =>
    anchors[index] < 0 ? { text: joinParagraphs(part) } : articleOf(part, anchors[index]),
  );
}

/** The list of contents that comes with a zip of single articles. */
export function isNexisCover(text: string): boolean {
  return COVER.test(text.slice(0, 400)) && /^Do[ck]ument\p{L}* \(\d+\)/mu.test(text.slice(0, 400));
}

/** `anchor` is a paragraph near the end of the article's head, which a cover page may precede. */
function articleOf(paragraphs: readonly string[], anchor: number): Article {
  const reach = Math.max(anchor - HEAD_REACH, 0);
  const dated = paragraphs.findLastIndex(
    (each, at) => at >= reach && at < anchor && isDateLine(each),
  );
  const notices = paragraphs.findIndex(
    (each, at) => at >= reach && (at === anchor || COPYRIGHT.test(each) || labelOf(each)),
  );
  const sourceAt = (dated < 0 ? notices : dated) - 1;

  const marker = paragraphs.findIndex(
    (each, at) => at >= anchor && at < anchor + 8 && BODY.test(each),
  );
  let bodyStart = marker < 0 ? anchor : marker + 1;
  while (marker < 0 && looksLabelled(paragraphs[bodyStart] ?? '') && labelOf(paragraphs[bodyStart]))
    bodyStart += 1;
  const { lead, ...details } = readLabels(paragraphs.slice(sourceAt + 1, bodyStart));
  const body = withoutIndexTerms(paragraphs.slice(bodyStart));
  const appendix = body.findIndex(
    (each, at) => AFTER_BODY.test(each) && body.length - at <= HEAD_REACH,
  );
  const story = appendix < 0 ? body : body.slice(0, appendix);
  return {
    ...details,
    // A headline may have a line above it. More than that is the cover page.
    title: oneLine(
      paragraphs.slice(sourceAt > 2 ? sourceAt - 1 : 0, Math.max(sourceAt, 0)).join('; '),
    ),
    source: oneLine(paragraphs[sourceAt] ?? ''),
    date: paragraphs[dated]?.split('\n', 1)[0],
    text: joinParagraphs([lead, ...story.filter((each) => !NOTICE.test(each))]),
  };
}
