import { groupBy } from '$lib/model/collections';
import { QUIET_FIELDS } from '$lib/model/kinds';
import type { Project } from '$lib/model/project';
import { itemOf, type AnyRecord, type Kind } from '$lib/model/records';
import { changedFields, fieldOf } from '$lib/model/stamps/fields';
import { followedPath } from '$lib/model/stamps/references';
import { excerpt } from '$lib/model/text/words';
import { lookupInProject } from './conflicts';
import { fieldName, valueLabel } from './describe';

export interface FieldChange {
  readonly field: string;
  readonly from: string;
  readonly to: string;
}

const VALUE_LENGTH = 300;

/**
 * What someone would see to be different in a record. A span that moved with its text is not, nor
 * a value that now has the id of its namesake from the other copy.
 */
export function visibleChanges(
  kind: Kind,
  [before, after]: readonly [Project, Project],
  [old, now]: readonly [AnyRecord, AnyRecord],
): FieldChange[] {
  const paths = changedFields(old, now).filter(
    (path) => path !== 'number' && !QUIET_FIELDS.has(path),
  );
  const byShownPath = groupBy(paths, (path) => followedPath(path, lookupInProject(after)));
  return [...byShownPath].flatMap(([path, behind]) => {
    const oldPath = behind.find((each) => fieldOf(old, each) !== undefined) ?? path;
    const options = [{ value: fieldOf(old, oldPath) }, { value: fieldOf(now, path) }];
    const label = (project: Project, record: AnyRecord, at: string, index: number): string =>
      valueLabel(
        project,
        { item: itemOf(kind, record), path: at, nature: 'edits', options },
        options[index].value,
      );
    // A variable that is new here has no place in the project as it was.
    const from =
      options[0].value === undefined ? label(after, now, path, 0) : label(before, old, oldPath, 0);
    const to = label(after, now, path, 1);
    if (from === to && !Array.isArray(options[0].value)) return [];
    const field = fieldName(after, path).replace(/^the |[“”]/g, '');
    return { field, from: excerpt(from, VALUE_LENGTH), to: excerpt(to, VALUE_LENGTH) };
  });
}
