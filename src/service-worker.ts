/// <reference types="@sveltejs/kit" />
/// <reference no-default-lib="true" />
/// <reference lib="esnext" />
/// <reference lib="webworker" />
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { base, prerendered } from '$service-worker';
import { keepSharedFiles, type OfflineQuestion } from '$lib/ui/device/service-worker-protocol';

const worker = self as unknown as ServiceWorkerGlobalScope & {
  /** Written by scripts/offline-manifest.js. */
  readonly OFFLINE_FILES: readonly (readonly [url: string, integrity: string])[];
};
const CURRENT = `dna-field-app:${base}/`;
/** Files of earlier versions, for tabs that were open during an update and may still load them. */
const RETIRED = `dna-field-retired:${base}/`;
const isImmutable = (url: string): boolean => url.includes('/_app/immutable/');

const precache = new PrecacheController({ cacheName: CURRENT });
precache.addToCacheList(
  // An update fetches only what changed, and fails whole if the host still has an old file.
  worker.OFFLINE_FILES.map(([url, integrity]) => ({
    url,
    integrity,
    revision: isImmutable(url) ? null : integrity,
  })),
);

registerRoute(
  new PrecacheRoute(precache, {
    ignoreURLParametersMatching: [/./],
    urlManipulation: ({ url }) => [new URL(url.pathname.replace(/index\.html$/, ''), url)],
  }),
);
// The languages for text recognition that the user has chosen to keep.
registerRoute(
  ({ url }) => url.pathname.startsWith(`${base}/ocr/`),
  async ({ request }) =>
    (await caches.match(request, { cacheName: 'dna-field-ocr', ignoreVary: true })) ??
    fetch(request),
);
registerRoute(
  ({ url }) => isImmutable(url.pathname),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);
// A screen's address typed without its final slash, which the host would have put right.
registerRoute(
  ({ url }) => prerendered.includes(`${url.pathname}/`),
  async ({ url }) => Response.redirect(`${url.pathname}/${url.search}`),
);
registerRoute(
  ({ url }) => url.pathname === `${base}/share`,
  async ({ request }) => {
    await keepSharedFiles(request);
    return Response.redirect(`${base}/`, 303);
  },
  'POST',
);

worker.addEventListener('install', (event) => void precache.install(event));
worker.addEventListener('activate', (event) => event.waitUntil(takeOver(event)));
worker.addEventListener('message', (event) => {
  const type: OfflineQuestion | 'SKIP_WAITING' | undefined = event.data?.type;
  // A new version waits until the user asks for it, or until every tab has been closed.
  if (type === 'SKIP_WAITING') void worker.skipWaiting();
  else if (type) event.waitUntil(answer(type).then((count) => event.ports[0]?.postMessage(count)));
});

async function answer(question: OfflineQuestion): Promise<number> {
  if (question === 'FETCH_MISSING') await Promise.allSettled((await missingFiles()).map(refill));
  return (await missingFiles()).length;
}

async function missingFiles(): Promise<[url: string, key: string][]> {
  const kept = new Set((await (await caches.open(CURRENT)).keys()).map(({ url }) => url));
  return [...precache.getURLsToCacheKeys()].filter(([, key]) => !kept.has(key));
}

async function refill([url, key]: [url: string, key: string]): Promise<void> {
  const integrity = precache.getIntegrityForCacheKey(key);
  const response = await fetch(url, { integrity, cache: 'reload' });
  // A copy, since a browser refuses to show a page from a response that was redirected.
  await (await caches.open(CURRENT)).put(key, new Response(response.body, response));
}

async function takeOver(event: ExtendableEvent): Promise<void> {
  // A single tab is the one that asked for the update, and is about to reload.
  if ((await worker.clients.matchAll()).length > 1) await retireOldFiles();
  else await caches.delete(RETIRED);
  await precache.activate(event);
  await worker.clients.claim();
}

async function retireOldFiles(): Promise<void> {
  const [current, retired] = await Promise.all([caches.open(CURRENT), caches.open(RETIRED)]);
  for (const request of await current.keys()) {
    if (!isImmutable(request.url) || precache.getCacheKeyForURL(request.url)) continue;
    const response = await current.match(request);
    if (response) await retired.put(request, response);
  }
}
