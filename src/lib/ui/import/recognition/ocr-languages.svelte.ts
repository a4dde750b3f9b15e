import {
  fetchOcrFile,
  LANGUAGE_LIST,
  languageFile,
  languageName,
  languageOfFile,
  SHARED_FILES,
} from '$lib/formats/documents/recognition/files';
import type { OnProgress } from '$lib/model/progress';
import { startLink } from '../../session/links';

/** The service worker answers requests for `ocr/` from this cache, and then from the network. */
const CACHE = 'dna-field-ocr';

export function ocrFolder(): string {
  return new URL(`${startLink()}ocr/`, location.href).href;
}

const nameIn = ({ url }: Request): string => url.slice(url.lastIndexOf('/') + 1);

/** The languages of text recognition: those that the host offers, and those kept on this device. */
class OcrLanguages {
  /** With everything that they need to work offline. */
  kept: readonly string[] = $state.raw([]);
  /** Undefined until the host has answered, as it cannot offline. */
  offered: readonly string[] | undefined = $state.raw();
  isKnown = $state(false);
  readonly all: readonly string[] = $derived(
    [...new Set([...(this.offered ?? []), ...this.kept])].sort((a, b) =>
      languageName(a).localeCompare(languageName(b), 'en'),
    ),
  );

  /** Browsers give a cache only to pages on HTTPS or localhost. */
  get canKeep(): boolean {
    return 'caches' in globalThis;
  }

  async refresh(): Promise<void> {
    await this.readKept();
    const list: unknown = await fetch(ocrFolder() + LANGUAGE_LIST, { cache: 'no-cache' })
      .then((response) => response.json())
      .catch(() => undefined);
    this.offered = Array.isArray(list) ? list.map(String) : undefined;
    this.isKnown = true;
  }

  async keep(code: string, signal: AbortSignal, report: OnProgress): Promise<void> {
    const cache = await caches.open(CACHE);
    const names = [...SHARED_FILES, languageFile(code)];
    for (const [at, name] of names.entries()) {
      report(at / names.length);
      const url = ocrFolder() + name;
      if (await cache.match(url)) continue;
      await cache.put(url, new Response(await fetchOcrFile(ocrFolder(), name, signal)));
    }
    await this.drop((name) => !SHARED_FILES.includes(name) && !languageOfFile(name));
  }

  async remove(code: string): Promise<void> {
    const isLast = this.kept.every((each) => each === code);
    await this.drop((name) => isLast || name === languageFile(code));
  }

  private async drop(isUnwanted: (name: string) => boolean): Promise<void> {
    const cache = await caches.open(CACHE);
    for (const request of await this.stored())
      if (isUnwanted(nameIn(request))) await cache.delete(request);
    await this.readKept();
  }

  /** Copies of the app under other paths of one host share the cache. */
  private async stored(): Promise<Request[]> {
    const requests = this.canKeep ? await (await caches.open(CACHE)).keys() : [];
    return requests.filter(({ url }) => url.startsWith(ocrFolder()));
  }

  private async readKept(): Promise<void> {
    const names = (await this.stored().catch(() => [])).map(nameIn);
    const hasEngine = SHARED_FILES.every((name) => names.includes(name));
    this.kept = hasEngine ? names.flatMap((name) => languageOfFile(name) ?? []) : [];
  }
}

export const ocrLanguages = new OcrLanguages();
