import * as v from 'valibot';
import {
  DATA_TYPES,
  PERMISSIONS,
  RIGHTS,
  type AnyRecord,
  type Kind,
  type Records,
} from '$lib/model/records';

const text = v.string();
const integer = v.pipe(v.number(), v.integer());
const flag = v.boolean();
const colour = v.pipe(text, v.regex(/^#[0-9a-f]{6}$/));
const mapOf = (value: v.GenericSchema): v.GenericSchema => v.record(text, value);
const values = mapOf(v.union([text, integer, flag]));
const ids = v.array(text);
const plain = (fields: v.ObjectEntries): v.GenericSchema =>
  v.looseObject({
    id: text,
    deleted: v.optional(v.literal(true)),
    redirect: v.optional(text),
    ...fields,
  });
const numbered = (fields: v.ObjectEntries): v.GenericSchema =>
  plain({ number: integer, ...fields });

const SHAPES: Readonly<Record<Kind, v.GenericSchema>> = {
  settings: plain({ value: text }),
  coders: numbered({
    name: text,
    colour,
    password: v.nullable(text),
    permissions: v.object(Object.fromEntries(PERMISSIONS.map((each) => [each, flag]))),
    restrictions: mapOf(v.array(v.picklist(RIGHTS))),
    display: v.object({
      refresh: integer,
      fontSize: integer,
      popupWidth: integer,
      colorByCoder: flag,
      popupDecoration: flag,
      popupAutoComplete: flag,
    }),
  }),
  statementTypes: numbered({ label: text, colour }),
  variables: numbered({ statementType: text, name: text, dataType: v.picklist(DATA_TYPES) }),
  attributes: numbered({ variable: text, name: text }),
  entities: numbered({
    variable: text,
    value: text,
    colour,
    parent: v.nullable(text),
    attributes: mapOf(text),
  }),
  documents: numbered({
    coder: text,
    title: text,
    author: text,
    source: text,
    section: text,
    type: text,
    notes: text,
    date: integer,
    turns: v.optional(v.array(v.tuple([v.number(), v.number()]))),
    recognised: v.optional(text),
  }),
  texts: plain({ text }),
  statements: numbered({
    document: text,
    statementType: text,
    coder: text,
    start: integer,
    stop: integer,
    values,
    proposal: v.optional(v.picklist(['taken', 'changed'])),
  }),
  highlighters: plain({ pattern: text, colour }),
  networks: plain({ name: text, options: mapOf(v.unknown()), positions: mapOf(v.unknown()) }),
  doneMarks: plain({ document: text, coder: text }),
  links: numbered({
    between: v.picklist(['variables', 'statements']),
    source: text,
    target: text,
  }),
  memos: plain({
    coder: text,
    date: v.number(),
    text,
    document: v.optional(text),
    statement: v.optional(text),
    entity: v.optional(text),
    unsure: v.optional(v.literal(true)),
    question: v.optional(text),
    asker: v.optional(text),
  }),
  dismissals: plain({ document: text, coder: text, start: integer, stop: integer }),
  assignments: plain({
    coder: text,
    documents: ids,
    common: ids,
    brief: text,
    due: v.nullable(v.number()),
    assistance: v.picklist(['all', 'own', 'none']),
    created: v.number(),
    sent: v.nullable(v.number()),
    returned: v.nullable(v.number()),
    received: mapOf(integer),
  }),
  decisions: plain({
    document: text,
    coder: text,
    date: v.number(),
    accepted: ids,
    rejected: ids,
    written: ids,
    basis: ids,
  }),
  originals: plain({
    statement: text,
    document: text,
    statementType: text,
    coder: text,
    coding: v.looseObject({ start: integer, stop: integer, values, moved: flag, removed: flag }),
  }),
  rounds: plain({
    name: text,
    date: v.number(),
    coder: text,
    statementType: text,
    raters: ids,
    key: v.nullable(text),
    documents: ids,
    figures: v.unknown(),
  }),
};

/** Whether JSON from a file has every field of a record, each of the right type. */
export function isRecordOf<K extends Kind>(kind: K, value: unknown): value is Records[K] {
  return v.is(SHAPES[kind], value) && hasSoundStamp(value as AnyRecord);
}

export function hasSoundStamp({ stamp }: Pick<AnyRecord, 'stamp'>): boolean {
  return stamp === undefined || (typeof stamp?.seen === 'object' && stamp.seen !== null);
}
