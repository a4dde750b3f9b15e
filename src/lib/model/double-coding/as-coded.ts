import { groupBy } from '../collections';
import { findRecord, statementsIn, type FlatKind, type Project } from '../project';
import type { Id, Original, Statement, Value } from '../records';
import { sameValue } from '../stamps/fields';
import { followRedirects, type Lookup } from '../stamps/references';
import { apartKey, codersCoding, codersVersion, droppedKey, originalsOfFormat1 } from './originals';

/** Reads a project's statements as their coders left them, before anyone else corrected them. */
export class AsCoded {
  private readonly find: Lookup = (kind, id) => findRecord(this.project, kind as FlatKind, { id });
  private readonly originals: ReadonlyMap<Id, readonly Original[]>;
  private readonly hasMergedNames: boolean;

  constructor(private readonly project: Project) {
    const all = [
      ...project.originals.values(),
      ...originalsOfFormat1(project).map(({ record }) => record),
    ];
    this.originals = groupBy(all, ({ document }) =>
      followRedirects('documents', document, this.find),
    );
    this.hasMergedNames = [...project.settings.keys()].some((id) => id.startsWith(apartKey('')));
  }

  /** A statement that nobody has corrected is given as it is, so `!==` tells the corrected ones. */
  statementsIn(document: Id): Statement[] {
    const kept = new Map(this.originals.get(document)?.map((each) => [each.statement, each]));
    const live = statementsIn(this.project, document).map((statement) =>
      this.restored(statement, kept.get(statement.id)),
    );
    return [...live, ...this.removedFrom(document)];
  }

  /** The statements that someone other than their coder deleted. They have `deleted` set. */
  removedFrom(document: Id): Statement[] {
    const { project } = this;
    return (this.originals.get(document) ?? []).flatMap((original): Statement[] => {
      const { statement: id, coding } = original;
      if (!coding.removed) return [];
      const record = findRecord(project, 'statements', { id, document });
      const coder = followRedirects('coders', original.coder, this.find);
      if ((record && !record.deleted) || !project.coders.has(coder)) return [];
      const withdrawn = record && codersVersion({ ...record, coder }, 'deleted')?.value;
      if (withdrawn && !project.settings.has(droppedKey(id))) return [];
      return [
        {
          id,
          number: record?.number ?? 0,
          document,
          statementType: followRedirects('statementTypes', original.statementType, this.find),
          coder,
          start: coding.start,
          stop: coding.stop,
          values: this.identified(coding.values),
          deleted: true,
        },
      ];
    });
  }

  private restored(statement: Statement, original: Original | undefined): Statement {
    if (!original && (!this.hasMergedNames || !statement.stamp?.versions)) return statement;
    const kept = original && {
      ...original.coding,
      values: this.identified(original.coding.values),
    };
    const { start, stop, values: written } = codersCoding(this.project, statement, kept);
    const values = this.identified(written);
    for (const [id, value] of Object.entries(statement.values))
      if (this.project.variables.get(id)?.dataType === 'long text') values[id] = value;
    const isSame =
      start === statement.start && stop === statement.stop && sameValue(values, statement.values);
    return isSame ? statement : { ...statement, start, stop, values };
  }

  /** Gives each variable and entity the id that stands for it in this copy. */
  private identified(values: Statement['values']): Record<Id, Value> {
    // Two names that someone merged in other coders' statements were two when they were coded.
    const unlessApart: Lookup = (kind, id) =>
      this.project.settings.has(apartKey(id)) ? undefined : this.find(kind, id);
    return Object.fromEntries(
      Object.entries(values).map(([variable, value]) => [
        followRedirects('variables', variable, this.find),
        typeof value === 'string' ? followRedirects('entities', value, unlessApart) : value,
      ]),
    );
  }
}
