// Keeps one release of the app for offline use. The build puts RELEASE and FILES in front.
const PREFIX = `meshwalk ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE;
const SLOW_NETWORK_MS = 3000;
const addresses = new Set(FILES.map((file) => new URL(file, self.registration.scope).href));

self.addEventListener('install', (event) => {
  const fresh = [...addresses].map((address) => new Request(address, { cache: 'no-cache' }));
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(fresh))
      .then(() => self.skipWaiting()),
  );
});

async function dropOldReleases() {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}
self.addEventListener('activate', (event) => event.waitUntil(dropOldReleases()));

const cached = (address) => caches.match(address, { cacheName: CACHE, ignoreVary: true });

/** The page comes from the network when it can, so that a new release shows at the next visit. */
async function page(request) {
  const kept = await cached(self.registration.scope);
  const fresh = fetch(request.url, { cache: 'no-cache', redirect: 'manual' });
  if (!kept) return fresh;
  const usable = fresh.then(
    (response) => (response.status < 400 ? response : kept),
    () => kept,
  );
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, SLOW_NETWORK_MS, kept))]);
}

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = request.url.replace(/(index\.html)?([?#].*)?$/, '');
  if (request.method !== 'GET' || !addresses.has(address)) return;
  event.respondWith(
    address === self.registration.scope ? page(request) : cached(address).then((kept) => kept ?? fetch(request)),
  );
});
