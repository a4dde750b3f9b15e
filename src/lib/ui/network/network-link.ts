import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { onConcepts } from '$lib/network/options/on-concepts';
import { compactOptions, type Filters } from '$lib/network/options/options';
import { screenLink } from '../session/links';
import { addressWith } from './address';
import { QUESTIONS } from './options/questions';

/** Opens "Who agrees with whom?" on some concepts only. Undefined if they are a document's field. */
export function networkLink(
  project: Project,
  projectId: Id,
  filters: Filters,
  concepts: readonly string[],
): string | undefined {
  const narrowed = onConcepts(project, filters, concepts);
  return (
    narrowed &&
    addressWith(screenLink('network', projectId), {
      filters: JSON.stringify(compactOptions(narrowed)),
      method: JSON.stringify(QUESTIONS[0].method),
    }).href
  );
}
