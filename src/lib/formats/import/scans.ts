import { recognisedArticle } from '../documents/recognition/recognised-text';
import type { Source } from './read-sources';

/** A picture, or a PDF with scanned pages, whose text has not been recognised. */
export function awaitsRecognition({ hasScans, articles }: Source): boolean {
  return Boolean(hasScans) && !articles?.[0].recognition;
}

/**
 * Makes one document of each run of recognised pictures. `continues` says whether a picture is the
 * next page after the one before it.
 */
export function joinPictures(
  sources: readonly Source[],
  continues: (picture: Source, before: Source) => boolean,
): Source[] {
  const runs = new Map<Source, Source[]>();
  let run: Source[] = [];
  for (const picture of sources.filter(({ page }) => page)) {
    if (run.length > 0 && continues(picture, run[run.length - 1])) run.push(picture);
    else runs.set(picture, (run = [picture]));
  }
  return sources.flatMap((source) => {
    const pages = runs.get(source)?.flatMap(({ page }) => page ?? []);
    if (!pages) return source.page ? [] : source;
    if (pages.length === 1) return source;
    const languages = source.articles?.[0].recognition?.languages ?? '';
    return { ...source, articles: [recognisedArticle(pages, languages)] };
  });
}
