import type { Project } from '$lib/model/project';
import { FAMILY_SETTING } from '$lib/model/queries';
import type { DocumentRecord } from '$lib/model/records';

/** Of the smaller project's documents. A few shared newspaper articles make no two projects one. */
const TELLING_SHARE = 0.5;

/**
 * Whether two projects are copies of one. It needs no texts or statements. Files from the desktop
 * carry no mark of their family, so they are also known by their documents.
 */
export function areCopies(a: Project, b: Project): boolean {
  const [first, second] = [a, b].map(({ settings }) => settings.get(FAMILY_SETTING));
  if (first && first.value === second?.value) return true;
  if (first?.stamp?.made && second?.stamp?.made) return false;
  const [ours, theirs] = [a, b].map(desktopDocumentsOf);
  const known = new Set(ours.flatMap(marksOf));
  const shared = theirs.filter((each) => marksOf(each).some((mark) => known.has(mark))).length;
  return shared > 0 && shared >= TELLING_SHARE * Math.min(ours.length, theirs.length);
}

function desktopDocumentsOf({ documents, tombstones }: Project): DocumentRecord[] {
  const deleted = [...tombstones.values()].flatMap((item) =>
    item.kind === 'documents' ? item.record : [],
  );
  return [...documents.values(), ...deleted].filter(({ stamp }) => !stamp?.made);
}

function marksOf({ id, number, title, date, stamp }: DocumentRecord): string[] {
  return [id, ...(stamp?.aliases ?? []), ...(stamp?.blank ? [] : [`${number}:${date}:${title}`])];
}
