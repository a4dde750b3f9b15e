/**
 * How a project is laid out in REFI-QDA. A statement is a selection, coded with its type and with
 * one code for each value, in a tree of type, variable and value. A long text is a note.
 * Files that were written this way must stay readable.
 */
import { DATA_TYPES, type DataType } from '$lib/model/records';
import type { XmlElement } from '../xml';
import type { Counting } from './offsets';

export const NAMESPACE = 'urn:QDA-XML:project:1.0';
export const ORIGIN = 'DNA Field (positions in code points)';
/** Files from release 0.1, which counted UTF-16 units. */
const FIRST_ORIGIN = 'DNA Field';

export function hasOwnOrigin({ attributes: { origin } }: XmlElement): boolean {
  return origin === ORIGIN || origin === FIRST_ORIGIN;
}

export function ownCounting({ attributes: { origin } }: XmlElement): Counting {
  return { unit: origin === FIRST_ORIGIN ? 'utf-16' : 'code point' };
}

/** The variables that hold a document's metadata, by the field they belong to. */
export const DOCUMENT_VARIABLES = {
  number: { name: 'Document number', type: 'Integer' },
  date: { name: 'Date', type: 'DateTime' },
  author: { name: 'Author', type: 'Text' },
  source: { name: 'Source', type: 'Text' },
  section: { name: 'Section', type: 'Text' },
  type: { name: 'Type', type: 'Text' },
} as const;

export function describeVariable(dataType: DataType, attributes: readonly string[]): string {
  return describeAttributes([
    ['Data type', dataType],
    ...attributes.map((name) => ['Attribute', name] as const),
  ]);
}

export function variableIn(description: string): { dataType?: DataType; attributes: string[] } {
  const [first, ...rest] = attributesIn(description, ['Data type', 'Attribute']);
  return {
    dataType: DATA_TYPES.find((dataType) => dataType === first?.[1]),
    attributes: rest.map(([, name]) => name),
  };
}

/** `Name: value` lines. Further lines of a value are indented. */
export function describeAttributes(attributes: readonly (readonly [string, string])[]): string {
  return attributes.map(([name, value]) => `${name}: ${value}`.replaceAll('\n', '\n\t')).join('\n');
}

/** `names` settles where a name ends, since it may hold a colon itself. */
export function attributesIn(description: string, names: readonly string[]): [string, string][] {
  const longestFirst = [...names].sort((a, b) => b.length - a.length);
  return description.split(/\n(?!\t)/).flatMap((entry): [string, string][] => {
    const line = entry.replaceAll('\n\t', '\n');
    const name = longestFirst.find((each) => line.startsWith(`${each}: `));
    return name === undefined ? [] : [[name, line.slice(name.length + 2)]];
  });
}

export function selectionName(number: number, quote: string): string {
  return `Statement ${number}: ${quote}`;
}

export function statementNumberIn(name: string): number {
  return Number(/^Statement (\d{1,9}):/.exec(name)?.[1]);
}
