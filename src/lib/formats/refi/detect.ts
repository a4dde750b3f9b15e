import { isUserError } from '$lib/model/errors';
import { isZip, openZip, type ZipEntry } from '../zip';

const PROJECT_ROOT = /<(\w+:)?Project\s[^>]*urn:QDA-XML:project/;
const HEAD_BYTES = 8192;
/** Texts and media lie in a folder, so the project's XML is among the first few other files. */
const MAX_CANDIDATES = 20;
const NOT_THE_PROJECT =
  /(^|\/)sources\/|\.(docx?|pdf|rtf|odt|xlsx|dna|zip|age|mp[34]|wav|jpe?g|png)$/i;

export function isProjectXml(bytes: Uint8Array): boolean {
  // Leaving out the zeros finds the root in UTF-16 too.
  return PROJECT_ROOT.test(String.fromCharCode(...bytes.subarray(0, HEAD_BYTES).filter(Boolean)));
}

const isQde = ({ name }: ZipEntry): boolean => /\.qde$/i.test(name);

/** Finds the project's XML by its content, since writers name it as they like. */
export function findProjectXml(entries: readonly ZipEntry[]): Uint8Array | undefined {
  const others = entries.filter((entry) => !isQde(entry) && !NOT_THE_PROJECT.test(entry.name));
  for (const entry of [...entries.filter(isQde), ...others].slice(0, MAX_CANDIDATES)) {
    const bytes = entry.read();
    if (isProjectXml(bytes)) return bytes;
  }
  return undefined;
}

/** Whether this is a REFI-QDA project: a `.qdpx`, or its XML alone. */
export function isQdpx(bytes: Uint8Array): boolean {
  if (!isZip(bytes)) return isProjectXml(bytes);
  try {
    const entries = openZip(bytes);
    return entries.some(isQde) || findProjectXml(entries) !== undefined;
  } catch (error) {
    // Whoever reads the zip next reports the damage.
    if (isUserError(error)) return false;
    throw error;
  }
}
