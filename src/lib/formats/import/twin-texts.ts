import type { Project } from '$lib/model/project';
import type { Candidate } from './candidates';

const SAMPLE_LENGTH = 200;

export interface Twin {
  readonly title: string;
  readonly inProject: boolean;
}

/** For each candidate whose text is in the project or earlier in the batch, what it repeats. */
export function findTwins(candidates: readonly Candidate[], project: Project): Map<string, Twin> {
  const seen = new Map<string, Map<string, Twin> | (Twin & { text: string })>();
  const bare = (text: string): string => text.replace(/[\s\u00ad]+/g, '').normalize();
  /** Whole texts are compared only where their openings agree. */
  const earlier = (text: string, own: Twin): Twin | undefined => {
    const opening = bare(text.slice(0, 4 * SAMPLE_LENGTH)).slice(0, SAMPLE_LENGTH);
    const found = seen.get(opening);
    if (!found) return void seen.set(opening, { ...own, text });
    const whole = found instanceof Map ? found : new Map([[bare(found.text), found]]);
    const key = bare(text);
    const twin = whole.get(key);
    seen.set(opening, twin ? whole : whole.set(key, own));
    return twin;
  };
  if (candidates.length > 0) {
    for (const { id, title } of project.documents.values())
      earlier(project.texts.get(id)?.text ?? '', { title, inProject: true });
  }
  const twins = new Map<string, Twin>();
  for (const { key, text, fields } of candidates) {
    const twin = text === '' ? undefined : earlier(text, { title: fields.title, inProject: false });
    if (twin) twins.set(key, twin);
  }
  return twins;
}
