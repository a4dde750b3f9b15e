import { statementsIn, type Project } from '$lib/model/project';
import { ancestorsOf } from '$lib/model/codebook/groups';
import type { DocumentRecord, Entity, Id, Statement, Value, Variable } from '$lib/model/records';
import { valueOf } from '$lib/model/values';
import { compareText } from '$lib/model/text/words';
import type { DocumentVariable, GroupLevel } from '../options/options';

/** One value for each statement of a table, as an index into the sorted distinct values. */
export interface Column {
  readonly labels: readonly string[];
  readonly codes: Int32Array;
}

/** Stored values, coded in order of first sight, so that the codes outlive edits and renames. */
interface StoredColumn {
  readonly read: (statement: Statement) => Value;
  readonly dictionary: Map<Value, number>;
  readonly codes: Int32Array;
}

const byNumber = (a: string, b: string): number => Number(a) - Number(b);

/** The statements of one type in the order of time, with their values as columns of integers. */
export class StatementTable {
  /** Every document, also those without statements. */
  readonly documents: readonly DocumentRecord[];
  /** The statements of document `d` are those from `offsets[d]` up to `offsets[d + 1]`. */
  readonly offsets: Int32Array;
  readonly statements: Statement[] = [];
  /** A document's list of statements is replaced when one changes, so it serves as its version. */
  private readonly positions = new Map<readonly Statement[], number>();
  private readonly stored = new Map<string, StoredColumn>();
  private readonly columns = new Map<string, Column>();

  /** Reads only the documents that changed since `earlier`, and copies the rest from it. */
  constructor(
    readonly project: Project,
    readonly statementType: Id,
    earlier?: StatementTable,
  ) {
    this.documents =
      earlier?.project.documents === project.documents
        ? earlier.documents
        : [...project.documents.values()].sort((a, b) => a.date - b.date || a.number - b.number);
    this.offsets = new Int32Array(this.documents.length + 1);
    const origins: number[] = [];
    this.documents.forEach(({ id }, position) => {
      const all = statementsIn(project, id);
      const known = earlier?.positions.get(all);
      if (earlier && known !== undefined) {
        for (let at = earlier.offsets[known]; at < earlier.offsets[known + 1]; at++) {
          this.statements.push(earlier.statements[at]);
          origins.push(at);
        }
      } else {
        for (const statement of all) {
          if (statement.statementType !== statementType) continue;
          this.statements.push(statement);
          origins.push(-1);
        }
      }
      if (all.length > 0) this.positions.set(all, position);
      this.offsets[position + 1] = this.statements.length;
    });
    for (const [key, { read, dictionary, codes }] of earlier?.stored ?? []) {
      const fresh = this.statements.map((statement, at) =>
        origins[at] >= 0 ? codes[origins[at]] : codeIn(dictionary, read(statement)),
      );
      this.stored.set(key, { read, dictionary, codes: Int32Array.from(fresh) });
    }
  }

  /** Booleans and integers are labelled `"1"`, `"0"`, `"-4"` and sorted as numbers. */
  variableColumn(variable: Variable): Column {
    const key = `${variable.dataType}:${variable.id}`;
    return this.cached(key, () => {
      const stored = this.storedColumn(key, (statement) => valueOf(statement, variable));
      switch (variable.dataType) {
        case 'short text':
          return labelled(stored, (id) => this.project.entities.get(String(id))?.value ?? '');
        case 'long text':
          return labelled(stored, String);
        case 'boolean':
          return labelled(stored, (value) => (value ? '1' : '0'), byNumber, ['0', '1']);
        case 'integer':
          return labelled(stored, String, byNumber);
      }
    });
  }

  /** The names of the groups that a short text's entities belong to. */
  groupColumn(variable: Variable, level: Exclude<GroupLevel, 'no'>): Column {
    return this.cached(`${level}:${variable.id}`, () => {
      const key = `${variable.dataType}:${variable.id}`;
      const stored = this.storedColumn(key, (statement) => valueOf(statement, variable));
      const groupOf = groupFinder(this.project, level);
      return labelled(stored, (id) => {
        const entity = this.project.entities.get(String(id));
        return entity ? groupOf(entity).value : '';
      });
    });
  }

  documentColumn(field: DocumentVariable): Column {
    return this.cached(field, () => {
      const dictionary = new Map<Value, number>();
      const codes = new Int32Array(this.statements.length);
      this.documents.forEach((record, position) => {
        const code = codeIn(dictionary, field === 'id' ? record.number : record[field]);
        codes.fill(code, this.offsets[position], this.offsets[position + 1]);
      });
      return labelled({ dictionary, codes }, String);
    });
  }

  /** The names of the statements' coders. */
  coderColumn(): Column {
    return this.cached('coder', () =>
      labelled(
        this.storedColumn('coder', (statement) => statement.coder),
        (id) => this.project.coders.get(String(id))?.name ?? '',
      ),
    );
  }

  private cached(key: string, build: () => Column): Column {
    const column = this.columns.get(key) ?? build();
    this.columns.set(key, column);
    return column;
  }

  private storedColumn(key: string, read: StoredColumn['read']): StoredColumn {
    let column = this.stored.get(key);
    if (!column) {
      const dictionary = new Map<Value, number>();
      const codes = new Int32Array(this.statements.length);
      this.statements.forEach((statement, at) => (codes[at] = codeIn(dictionary, read(statement))));
      column = { read, dictionary, codes };
      this.stored.set(key, column);
    }
    return column;
  }
}

/** An entity in no group stands for itself. So, at the level `parent`, does a group that is coded. */
export function groupFinder(
  project: Project,
  level: Exclude<GroupLevel, 'no'>,
): (entity: Entity) => Entity {
  const groups = new Set([...project.entities.values()].map(({ parent }) => parent));
  return (entity) => {
    if (level === 'parent' && groups.has(entity.id)) return entity;
    return ancestorsOf(project, entity).at(level === 'parent' ? 0 : -1) ?? entity;
  };
}

export function codeIn<T>(dictionary: Map<T, number>, value: T): number {
  let code = dictionary.get(value);
  if (code === undefined) dictionary.set(value, (code = dictionary.size));
  return code;
}

/** A dictionary remembers values that are gone or hidden by now. Only those in use get a label. */
function labelled(
  { dictionary, codes }: Pick<StoredColumn, 'dictionary' | 'codes'>,
  labelOf: (value: Value) => string,
  compare: (a: string, b: string) => number = compareText,
  always: readonly string[] = [],
): Column {
  const used = new Uint8Array(dictionary.size);
  for (const code of codes) used[code] = 1;
  const names = [...dictionary.keys()].map(labelOf);
  const labels = [...new Set([...always, ...names.filter((_, code) => used[code])])].sort(compare);
  const ranks = new Map(labels.map((label, rank) => [label, rank]));
  const rankOf = Int32Array.from(names, (name) => ranks.get(name) ?? -1);
  return { labels, codes: codes.map((code) => rankOf[code]) };
}

/** Keeps the tables of a project from one request to the next. */
export class ColumnCache {
  private readonly tables = new Map<Id, StatementTable>();

  table(project: Project, statementType: Id): StatementTable {
    const known = this.tables.get(statementType);
    if (known?.project === project) return known;
    const table = new StatementTable(project, statementType, known);
    this.tables.set(statementType, table);
    return table;
  }
}
