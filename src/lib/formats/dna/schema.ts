import { PERMISSIONS, RIGHTS, type DataType } from '$lib/model/records';
import { NAME_LIMIT } from './write/shorten';

export const DESKTOP_VERSION = '3.1.2';

export const VALUE_TABLES: Readonly<Record<DataType, string>> = {
  'short text': 'DATASHORTTEXT',
  'long text': 'DATALONGTEXT',
  boolean: 'DATABOOLEAN',
  integer: 'DATAINTEGER',
};
export const RGB = ['Red', 'Green', 'Blue'] as const;
export const PERMISSION_COLUMNS = PERMISSIONS.map(
  (name) => `Permission${name[0].toUpperCase()}${name.slice(1)}`,
);

const ID = 'ID INTEGER NOT NULL PRIMARY KEY';
const between = (column: string, low: number, high: number): string =>
  `CHECK (${column} BETWEEN ${low} AND ${high})`;
const bounded = (column: string, low: number, high: number, fallback: number): string =>
  `${column} INTEGER NOT NULL DEFAULT ${fallback} ${between(column, low, high)}`;
const flag = (column: string, fallback = 1): string => bounded(column, 0, 1, fallback);
const name = (column: string, rules = 'NOT NULL'): string =>
  `${column} TEXT ${rules} CHECK (LENGTH(${column}) < ${NAME_LIMIT + 1})`;
const optionalName = (column: string): string => name(column, "NOT NULL DEFAULT ''");
const refers = (column: string, table: string, rules = ''): string =>
  `${column} INTEGER ${rules} REFERENCES ${table}(ID) ON DELETE CASCADE`;
const colour = RGB.map((channel) => bounded(channel, 0, 255, 0));
const valueTable = (value: string): string[] => [
  ID,
  refers('StatementId', 'STATEMENTS', 'NOT NULL'),
  refers('VariableId', 'VARIABLES', 'NOT NULL'),
  value,
  'UNIQUE (StatementId, VariableId)',
];

/** The desktop relies on these defaults, checks and cascades. */
const DESKTOP_TABLES: Readonly<Record<string, readonly string[]>> = {
  SETTINGS: ['Property TEXT PRIMARY KEY', 'Value TEXT NOT NULL'],
  CODERS: [
    ID,
    name('Name'),
    ...colour,
    bounded('Refresh', 0, 9999, 0),
    bounded('FontSize', 1, 99, 14),
    name('Password'),
    `PopupWidth INTEGER DEFAULT 300 ${between('PopupWidth', 100, 9999)}`,
    flag('ColorByCoder', 0),
    flag('PopupDecoration', 0),
    flag('PopupAutoComplete'),
    ...PERMISSION_COLUMNS.map((column) => flag(column)),
  ],
  CODERRELATIONS: [
    ID,
    refers('Coder', 'CODERS', 'CHECK (Coder > 0)'),
    refers('OtherCoder', 'CODERS', 'CHECK (OtherCoder > 0)'),
    ...RIGHTS.map((right) => flag(right)),
    'CHECK (Coder != OtherCoder)',
  ],
  DOCUMENTS: [
    ID,
    name('Title'),
    'Text TEXT NOT NULL',
    refers('Coder', 'CODERS'),
    ...['Author', 'Source', 'Section'].map(optionalName),
    "Notes TEXT NOT NULL DEFAULT ''",
    optionalName('Type'),
    'Date INTEGER NOT NULL',
  ],
  STATEMENTTYPES: [ID, name('Label'), ...colour],
  VARIABLES: [
    ID,
    name('Variable'),
    `DataType TEXT NOT NULL DEFAULT 'short text' CHECK (DataType IN ('${Object.keys(VALUE_TABLES).join("', '")}'))`,
    refers('StatementTypeId', 'STATEMENTTYPES'),
    'UNIQUE (Variable, StatementTypeId)',
  ],
  VARIABLELINKS: [
    ID,
    refers('SourceVariableId', 'VARIABLES'),
    refers('TargetVariableId', 'VARIABLES'),
    'CHECK (TargetVariableId != SourceVariableId)',
  ],
  REGEXES: [name('Label', 'PRIMARY KEY'), ...colour],
  STATEMENTS: [
    ID,
    refers('StatementTypeId', 'STATEMENTTYPES'),
    refers('DocumentId', 'DOCUMENTS'),
    'Start INTEGER NOT NULL CHECK (Start >= 0)',
    'Stop INTEGER NOT NULL CHECK (Stop >= 0)',
    refers('Coder', 'CODERS'),
    'CHECK (Start < Stop)',
  ],
  ENTITIES: [
    ID,
    refers('VariableId', 'VARIABLES', 'NOT NULL'),
    optionalName('Value'),
    ...RGB.map((channel) => `${channel} INTEGER ${between(channel, 0, 255)}`),
    refers('ChildOf', 'ENTITIES', 'CHECK (ChildOf > 0)'),
    'UNIQUE (VariableId, Value)',
  ],
  DATASHORTTEXT: valueTable(refers('Entity', 'ENTITIES', 'NOT NULL')),
  DATALONGTEXT: valueTable("Value TEXT DEFAULT ''"),
  DATABOOLEAN: valueTable('Value INTEGER NOT NULL DEFAULT 1'),
  DATAINTEGER: valueTable('Value INTEGER NOT NULL DEFAULT 0'),
  ATTRIBUTEVARIABLES: [
    ID,
    refers('VariableId', 'VARIABLES', 'NOT NULL'),
    name('AttributeVariable'),
    'UNIQUE (VariableId, AttributeVariable)',
  ],
  ATTRIBUTEVALUES: [
    ID,
    refers('EntityId', 'ENTITIES', 'NOT NULL'),
    refers('AttributeVariableId', 'ATTRIBUTEVARIABLES', 'NOT NULL'),
    optionalName('AttributeValue'),
    'UNIQUE (EntityId, AttributeVariableId)',
  ],
};

const OWN_TABLES: Readonly<Record<string, readonly string[]>> = {
  FIELD_INFO: ['Property TEXT PRIMARY KEY', 'Value TEXT NOT NULL'],
  FIELD_RECORDS: [
    'Kind TEXT NOT NULL',
    'Identity TEXT NOT NULL',
    'RowKey TEXT',
    'Fingerprint TEXT',
    'Extra TEXT',
    'Checksum INTEGER NOT NULL',
  ],
};

function schemaOf(tables: typeof OWN_TABLES): string {
  return Object.entries(tables)
    .map(([table, columns]) => `CREATE TABLE ${table}(${columns.join(', ')});`)
    .join('\n');
}

export const SCHEMA = schemaOf(DESKTOP_TABLES);
export const OWN_SCHEMA = schemaOf(OWN_TABLES);
