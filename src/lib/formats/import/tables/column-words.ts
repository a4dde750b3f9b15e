import { fold } from '$lib/model/text/words';

/** What people call their columns in English, German, French, Dutch and Spanish. */
const WORDS = {
  text: 'text body content fulltext articletext documenttext article transcript speech volltext inhalt texte contenu tekst inhoud texto contenido cuerpo',
  quote:
    'quote quotation passage excerpt segment statement statementtext sentence zitat textstelle aussage citation extrait citaat cita',
  date: 'date time datetime day timestamp published publishedat publicationdate pubdate pubtime documentdate docdate datum zeit fecha year jahr annee jaar ano',
  title:
    'title headline head document documenttitle doctitle documentname titel uberschrift dokument dokumentname titre kop titulo titular documento',
  author: 'author authors byline documentauthor docauthor autor autorin auteur',
  source:
    'source newspaper outlet publication medium documentsource docsource quelle zeitung journal bron krant fuente periodico medio',
  section:
    'section documentsection docsection rubric ressort rubrik rubrique sectie rubriek seccion',
  type: 'type documenttype doctype genre typ soort tipo',
  notes: 'notes note comment comments remarks notizen anmerkungen remarques notities notas',
  coder: 'coder codername codedby createdby kodierer codierer codeur codificador',
  start: 'startposition start startcaret',
  stop: 'stopposition stop end endposition endcaret',
  'statement-type': 'statementtype',
  'statement-id': 'statementid statementnumber',
  'document-id': 'documentid docid documentnumber',
  name: 'value name entity label wert nom naam nombre',
  colour: 'colour color farbe couleur kleur',
  parent: 'parent childof',
  variable: 'variable',
  count: 'statements statementcount frequency count id',
  person:
    'person speaker persons sprecher sprecherin redner personne orateur persoon spreker persona orador',
  organization:
    'organization organisation organizations organisations org actor actors stakeholder akteur akteure acteur organisatie organizacion',
  concept:
    'concept concepts claim category code frame belief argument topic issue konzept kategorie forderung categorie concepto categoria',
  agreement:
    'agreement agree agrees stance position support qualifier zustimmung haltung accord instemming standpunt acuerdo postura',
} as const;

export type ColumnWord = keyof typeof WORDS;

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) =>
    words.split(' ').map((word) => [word, meaning as ColumnWord] as const),
  ),
);
const LONGEST_HEADER = 60;

/** Letters and digits only, so that `Document ID` equals `document_id`. */
export function nameKey(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}]/gu, '') || name;
}

/** A hint in brackets, as in `Agreement (yes/no)`, does not count. */
export function meaningOf(header: string): ColumnWord | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const key = nameKey(header.replace(/[([].*/s, ''));
  return MEANINGS.get(key) ?? MEANINGS.get(key.replace(/name$/, ''));
}
