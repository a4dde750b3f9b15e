import { Draft } from '$lib/model/changes/draft';
import { setSetting } from '$lib/model/edits/settings';
import { newId } from '$lib/model/ids';
import { JOINING_SETTING } from '$lib/model/kinds';
import { applyWrites, emptyProject, liveRecords, type Project } from '$lib/model/project';
import { ADMIN_NUMBER, FAMILY_SETTING, inNumberOrder, NAME_SETTING } from '$lib/model/queries';
import { itemOf, type Id, type Item, type Kind } from '$lib/model/records';
import { stampWrites } from '$lib/model/stamps/stamping';
import { Replica } from '$lib/model/stamps/stamps';
import { lookupInProject } from '../review/conflicts';
import { withIds } from '../identity/with-ids';

export interface NewStudy {
  readonly name: string;
  /** The variables whose entities come along. */
  readonly entitiesOf: readonly Id[];
  /** Otherwise only the administrator does. */
  readonly withCoders: boolean;
}

const ROLE_SETTING = 'role:';

/**
 * A project with the codebook of another, and no documents. Every record has a new id and the
 * project a family of its own, so that no merge ever takes the two for copies.
 */
export function newStudyFrom(source: Project, study: NewStudy): Project {
  const ids = new Map<Id, Id>();
  const idFor = (_: Kind, id: Id): Id => ids.get(id) ?? (ids.set(id, newId()).get(id) as Id);
  const draft = new Draft(emptyProject(), '');
  setSetting(draft, NAME_SETTING, study.name);
  setSetting(draft, FAMILY_SETTING, newId());
  for (const { id, value } of source.settings.values()) {
    if (id === JOINING_SETTING) setSetting(draft, id, value);
    const variable = id.startsWith(ROLE_SETTING) && id.slice(ROLE_SETTING.length);
    if (variable && source.variables.has(variable))
      setSetting(draft, ROLE_SETTING + idFor('variables', variable), value);
  }
  for (const item of codebookOf(source, study)) {
    const {
      kind,
      record: { stamp, ...record },
    } = withIds(item, idFor, lookupInProject(source));
    draft.put(kind, record);
  }
  const { writes } = draft.toChange('');
  return applyWrites(draft.project, stampWrites(draft.project, writes, new Replica().nextDot()));
}

function codebookOf(source: Project, { entitiesOf, withCoders }: NewStudy): Item[] {
  const coders = inNumberOrder(source.coders.values())
    .filter(({ number }) => withCoders || number === ADMIN_NUMBER)
    .map((coder) => itemOf('coders', withCoders ? coder : { ...coder, restrictions: {} }));
  const isTaken = (id: Id | null): boolean =>
    entitiesOf.includes(source.entities.get(id ?? '')?.variable ?? '');
  const entities = [...source.entities.values()]
    .filter(({ id }) => isTaken(id))
    .map((entity) =>
      itemOf('entities', isTaken(entity.parent) ? entity : { ...entity, parent: null }),
    );
  const whole = (['statementTypes', 'variables', 'attributes', 'highlighters'] as const).flatMap(
    (kind) => liveRecords(source, kind).map((record) => itemOf(kind, record)),
  );
  return [...coders, ...whole, ...entities];
}
