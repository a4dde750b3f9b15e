import type { Project } from '$lib/model/project';
import type { Candidate } from './candidates';

const SAMPLE_LENGTH = 200;

/** The document whose text a duplicate repeats. */
export interface Original {
  readonly title: string;
  readonly inProject: boolean;
}

/** For each candidate whose text is in the project or earlier in the import, what it repeats. */
export function findDuplicates(
  candidates: readonly Candidate[],
  project: Project,
): Map<string, Original> {
  const seen = new Map<string, Map<string, Original> | (Original & { text: string })>();
  const bare = (text: string): string => text.replace(/[\s\u00ad]+/g, '').normalize();
  /** Whole texts are compared only where their openings agree. */
  const earlier = (text: string, own: Original): Original | undefined => {
    const opening = bare(text.slice(0, 4 * SAMPLE_LENGTH)).slice(0, SAMPLE_LENGTH);
    const found = seen.get(opening);
    if (!found) return void seen.set(opening, { ...own, text });
    const whole = found instanceof Map ? found : new Map([[bare(found.text), found]]);
    const key = bare(text);
    const original = whole.get(key);
    seen.set(opening, original ? whole : whole.set(key, own));
    return original;
  };
  if (candidates.length > 0) {
    for (const { id, title } of project.documents.values())
      earlier(project.texts.get(id)?.text ?? '', { title, inProject: true });
  }
  const duplicates = new Map<string, Original>();
  for (const { key, text, fields } of candidates) {
    const original =
      text === '' ? undefined : earlier(text, { title: fields.title, inProject: false });
    if (original) duplicates.set(key, original);
  }
  return duplicates;
}
