/** Keeps one build of the app for use without a connection. The build puts `VERSION`, `FILES` and `WHEN_USED` before this text. */
/* global self, caches, VERSION, FILES, WHEN_USED */

/** Several copies of the app may share a host, each under its own path. */
const HOME = self.registration.scope;
const PREFIX = `tdl-studio ${HOME} `;
const CACHE = PREFIX + VERSION;
const ADDRESSES = new Set(FILES.map((file) => new URL(file, HOME).href));
const SLOW_NETWORK_MS = 3000;

const stored = (address) => caches.match(address, { cacheName: CACHE, ignoreVary: true });

self.addEventListener('install', (event) => {
  // The page is the one file without a hash in its name, so the browser's own copy may be of an earlier build.
  const requests = [
    new Request(HOME, { cache: 'reload' }),
    ...[...ADDRESSES].filter((each) => !WHEN_USED.test(each)),
  ];
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

// This comes only when no tab runs an earlier build, so none loses the files that it has yet to load.
self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

async function takeOver() {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await self.clients.claim();
}

// All else, such as a program's own requests, goes to the network untouched.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const address = request.url.replace(/#.*/s, '');
  if (ADDRESSES.has(address))
    event.respondWith(stored(address).then((file) => file ?? fetchAndKeep(request)));
  else if (request.mode === 'navigate' && address.replace(/(index\.html)?(\?.*)?$/s, '') === HOME)
    event.respondWith(newestPage(request));
});

async function fetchAndKeep(request) {
  const answer = await fetch(request);
  if (answer.ok) await (await caches.open(CACHE)).put(request, answer.clone()).catch(() => undefined);
  return answer;
}

/** The network comes first, so that a new release shows at the next visit. */
async function newestPage(request) {
  const fetched = fetch(request);
  const answer = await Promise.race([
    fetched.catch(() => undefined),
    new Promise((resolve) => setTimeout(resolve, SLOW_NETWORK_MS)),
  ]);
  return answer && answer.status < 500 ? answer : ((await stored(HOME)) ?? fetched);
}
