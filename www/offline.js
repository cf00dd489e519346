// The service worker, which keeps the site working offline after one visit.
// The build fills in the name of the wasm file, which changes with its contents.
const wasm = "WASM_FILE";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const prefix = `sharpedge ${worker.registration.scope} `;
const cacheName = prefix + wasm;

worker.addEventListener("install", (event) => {
  const fresh = [new Request("./", { cache: "no-cache" }), wasm];
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(fresh)).then(() => worker.skipWaiting()));
});

worker.addEventListener("activate", (event) => {
  const outdated = (/** @type {string} */ key) => key.startsWith(prefix) && key !== cacheName;
  event.waitUntil(caches.keys().then((keys) => Promise.all(keys.filter(outdated).map((key) => caches.delete(key)))));
});

// The network comes first, so that a new release is never held back.
worker.addEventListener("fetch", (event) => {
  const kept = async () => {
    const wanted = event.request.mode === "navigate" ? "./" : event.request;
    return (await caches.match(wanted, { cacheName })) ?? Response.error();
  };
  event.respondWith(fetch(event.request).catch(kept));
});
