// The service worker. Each file comes from the network if that answers, and else from the copy that was kept last.
/* global FILES */

const CACHE = 'macrame';

async function answer(request) {
  const cache = await caches.open(CACHE);
  try {
    const response = await fetch(request);
    if (response.ok) await cache.put(request, response.clone()).catch(() => {}); // there may be no room
    return response;
  } catch {
    return (await cache.match(request, { ignoreSearch: true })) ?? Response.error();
  }
}

// build.mjs defines FILES: all but Graphviz, which is kept once it has been used.
self.addEventListener('install', (event) => event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(FILES))));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => event.request.method === 'GET' && event.respondWith(answer(event.request)));
