import type { DocumentRecord, WallTime } from '$lib/model/records';
import { parseDateTime } from '$lib/model/time';
import { counted, fold } from '$lib/model/text/words';
import type { Repairs } from '../dna/read/repairs';
import { dateIn, findDate, orderOf, resolveDate } from '../text/dates';
import { childrenNamed, isElement, textContent, type XmlElement } from '../xml';
import type { DOCUMENT_VARIABLES } from './conventions';
import { descriptionOf, guidIn, listed, nameIn, targetsOf } from './elements';
import type { TextSource } from './sources';

export type Metadata = Omit<DocumentRecord, 'id' | 'coder' | 'title'>;
type Field = keyof typeof DOCUMENT_VARIABLES;

interface Entry {
  readonly name: string;
  readonly value: string;
  readonly field: Field | undefined;
}

/** Variable names in English, German, French, Dutch and Spanish, without case and accents. */
const FIELD_NAMES: Readonly<Record<Field, RegExp>> = {
  number: /^document number$/,
  date: /^(publication |document )?(date|datum|fecha)( of publication)?$|^published$/,
  author: /^(author|autor|auteur)$/,
  source: /^(source|quelle|bron|fuente|newspaper|zeitung|publication|outlet)$/,
  section: /^(section|ressort|rubrik|rubrique|sectie|seccion)$/,
  type: /^(document )?(type|typ|tipo)$/,
};

/** The details of each source. Variables that have no field of their own are kept in the notes. */
export function readMetadata(
  root: XmlElement,
  sources: readonly TextSource[],
  repairs: Repairs,
): Metadata[] {
  const entries = entriesOf(root, sources);
  const written = sources.map(({ title }, at) => {
    const stated = entries[at].find(({ field }) => field === 'date')?.value ?? '';
    return dateIn(stated) ?? findDate(title);
  });
  const order = orderOf(written.filter((date) => date !== undefined));
  let undated = 0;
  const metadata = sources.map(({ element }, at): Metadata => {
    const first = (wanted: Field): Entry | undefined =>
      entries[at].find(({ field }) => field === wanted);
    const text = (wanted: Field): string => first(wanted)?.value ?? '';
    const date = isoTime(text('date')) ?? (written[at] && resolveDate(written[at], order));
    if (date === undefined) undated += 1;
    const unplaced = entries[at].filter(
      (entry) =>
        !entry.field ||
        entry !== first(entry.field) ||
        (entry.field === 'date' && date === undefined),
    );
    const notes = [
      descriptionOf(element),
      ...unplaced.map(({ name, value }) => `${name}: ${value}`),
    ];
    return {
      number: Number(text('number') || NaN),
      date:
        date ??
        isoTime(element.attributes.creationDateTime) ??
        isoTime(root.attributes.creationDateTime) ??
        0,
      author: text('author'),
      source: text('source'),
      section: text('section'),
      type: text('type'),
      notes: notes.filter((line) => line !== '').join('\n'),
    };
  });
  if (undated > 0) {
    repairs.add(
      'dates',
      `${counted(undated, 'document')} had no clear date, and got the day of being added to the other program, or else 1970-01-01. Correct this before you build networks over time.`,
    );
  }
  return metadata;
}

/** The time as written: a zone is not applied. */
function isoTime(text = ''): WallTime | undefined {
  return parseDateTime(/^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d)?/.exec(text.trim())?.[0] ?? '');
}

/** NVivo and MAXQDA put a document's variables on a case that points to it. */
function entriesOf(root: XmlElement, sources: readonly TextSource[]): Entry[][] {
  const names = new Map(
    listed(root, 'Variable').map((variable) => [guidIn(variable), nameIn(variable)]),
  );
  const valuesIn = (holder: XmlElement): Entry[] =>
    childrenNamed(holder, 'VariableValue').flatMap((pair) => {
      const name = names.get(targetsOf(pair, 'VariableRef')[0]) ?? 'Variable';
      const value = textContent(
        pair.children.filter(isElement).find((each) => each.name.endsWith('Value')),
      );
      const fields = Object.keys(FIELD_NAMES) as Field[];
      const field = fields.find((each) => FIELD_NAMES[each].test(fold(name.trim())));
      return value === '' ? [] : { name, value, field };
    });
  const bySource = new Map(sources.map(({ element }) => [guidIn(element), [] as Entry[][]]));
  for (const each of listed(root, 'Case')) {
    const values = valuesIn(each);
    for (const source of new Set(targetsOf(each, 'SourceRef'))) bySource.get(source)?.push(values);
  }
  return sources.map(({ element }) => [
    ...valuesIn(element),
    ...(bySource.get(guidIn(element)) ?? []).flat(),
  ]);
}
