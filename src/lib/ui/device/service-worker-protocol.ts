/** What a page asks of the service worker. It answers with the number of files that it lacks. */
export type OfflineQuestion = 'COUNT_MISSING' | 'FETCH_MISSING';

/** Where the service worker leaves shared files for the start page. */
export const SHARED_FILES_CACHE = 'dna-field-shared-files';
export const SHARED_NAME_HEADER = 'x-file-name';

export async function keepSharedFiles(request: Request): Promise<void> {
  const files = (await request.formData()).getAll('files').filter((each) => each instanceof File);
  const cache = await caches.open(SHARED_FILES_CACHE);
  for (const file of files) {
    const headers = { [SHARED_NAME_HEADER]: encodeURIComponent(file.name) };
    await cache.put(`${request.url}/${crypto.randomUUID()}`, new Response(file, { headers }));
  }
}
