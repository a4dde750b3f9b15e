/// <reference types="@sveltejs/kit" />
/// <reference no-default-lib="true" />
/// <reference lib="esnext" />
/// <reference lib="webworker" />
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { base, build, files, prerendered, version } from '$service-worker';
import { keepSharedFiles } from '$lib/ui/device/shared-files';

const worker = self as unknown as ServiceWorkerGlobalScope;
const CURRENT = `dna-field-app:${base}/`;
/** Files of earlier versions, for tabs that were open during an update and may still load them. */
const RETIRED = `dna-field-retired:${base}/`;
const isImmutable = (url: string): boolean => url.includes('/_app/immutable/');

const precache = new PrecacheController({ cacheName: CURRENT });
precache.addToCacheList(
  // An update fetches only the files whose names, which hold their hash, are new.
  [...build, ...files, ...prerendered].map((url) => ({
    url,
    revision: isImmutable(url) ? null : version,
  })),
);

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));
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
// A new version waits until the user asks for it, or until every tab has been closed.
worker.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') void worker.skipWaiting();
});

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
