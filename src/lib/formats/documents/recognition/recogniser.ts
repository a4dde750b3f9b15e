import { UserError } from '$lib/model/errors';
import type { OnProgress } from '$lib/model/progress';
import type { Recognise } from './engine';
import { decoderFile, type LoadOcrFile } from './files';
import { describePicture } from './pictures';
import type { Recogniser } from './recognised-text';

export interface RecognitionOptions {
  /** Tesseract's codes, such as `eng` or `deu+fra`. */
  readonly languages: string;
  readonly loadFile: LoadOcrFile;
  /** Keeps each page's picture with its text, for a preview. */
  readonly keepsPictures?: boolean;
  readonly onProgress?: OnProgress;
}

/** Loads the engine and the languages, and fails if one of them is missing. */
export async function startRecogniser(options: RecognitionOptions): Promise<Recogniser> {
  const { languages, loadFile, keepsPictures, onProgress } = options;
  if (!/^\w+(\+\w+)*$/.test(languages))
    throw new UserError(`“${languages}” is no language code. Write it as eng, or deu+fra for two.`);
  const { startEngine } = await import('./engine');
  let engine: Recognise | undefined = await startEngine(languages, loadFile);
  return {
    languages,
    decoder: (name) => loadFile(decoderFile(name)),
    async read(bytes, page, pages) {
      const { type, orientation } = describePicture(bytes);
      const recognise = (engine ??= await startEngine(languages, loadFile));
      const label = pages > 1 ? `page ${page + 1} of ${pages}` : undefined;
      const report = (done: number): void => onProgress?.((page + done) / pages, label);
      report(0);
      try {
        const read = recognise(bytes, orientation, report);
        const picture = keepsPictures ? new Blob([bytes as BlobPart], { type }) : undefined;
        return { ...read, picture };
      } catch (error) {
        // After a crash its memory cannot be trusted with the next picture.
        engine = undefined;
        throw error;
      }
    },
  };
}
