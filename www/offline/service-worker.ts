// Keeps one whole release of the site, for use offline.
//
// Releases cannot mix: every file but the two pages is named by its contents, a release is cached whole or
// not at all, and a new one takes over only when no tab is using the old.

declare const self: ServiceWorkerGlobalScope;
declare const SITE: { name: string; integrity: string }[];
declare const RELEASE: string;

// Several copies of the site may share one origin.
const PREFIX = `backstop ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE;

self.addEventListener("install", (event) => {
  const requests = SITE.map(({ name, integrity }) => new Request(name, { integrity, cache: "no-cache" }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

async function takeOver(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

self.addEventListener("activate", (event) => event.waitUntil(takeOver()));

async function answer(request: Request, name: string): Promise<Response> {
  const cached = await (await caches.open(CACHE)).match(name);
  // A page is asked for afresh, so that an update is seen at once. It names the files that go with it.
  if (cached && !name.endsWith(".html")) return cached;
  return fetch(request).then(
    (response) => (response.status >= 500 && cached) || response,
    () => cached ?? Response.error(),
  );
}

self.addEventListener("fetch", (event) => {
  const name =
    new URL(event.request.url).pathname.slice(new URL(self.registration.scope).pathname.length) || "index.html";
  if (SITE.some((file) => file.name === name)) event.respondWith(answer(event.request, name));
});

export {};
