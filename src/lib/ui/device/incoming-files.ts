import { SHARED_FILES_CACHE, SHARED_NAME_HEADER } from './service-worker-protocol';

interface LaunchQueue {
  setConsumer(consume: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Hands over the files that the system opened with this app or shared to it, each of them once. */
export async function receiveFiles(open: (files: File[]) => void): Promise<void> {
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files }) => {
    if (files.length > 0) open(await Promise.all(files.map((handle) => handle.getFile())));
  });
  const shared = await takeSharedFiles().catch(() => []);
  if (shared.length > 0) open(shared);
}

async function takeSharedFiles(): Promise<File[]> {
  if (!(await caches.has(SHARED_FILES_CACHE))) return [];
  const responses = await (await caches.open(SHARED_FILES_CACHE)).matchAll();
  const files = await Promise.all(
    responses.map(async (response) => {
      const name = decodeURIComponent(response.headers.get(SHARED_NAME_HEADER) ?? '');
      return new File([await response.arrayBuffer()], name);
    }),
  );
  await caches.delete(SHARED_FILES_CACHE);
  return files;
}
