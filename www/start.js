// Starts the page, or says why it cannot start. The build puts this into the page after the glue
// code, and adds a call of `startFromSite` or `startFromItself`. The words are in index.html.
/* global wasm_bindgen */
/* exported startFromSite, startFromItself */

/** @typedef {"disk" | "browser" | "network" | "host" | "damaged" | "slow"} Cause */

/** How long the page waits for the wasm before it says that it is still loading, in milliseconds. */
const patience = 3000;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Shows the words for one cause, with the technical detail under them. */
function explain(/** @type {Cause} */ cause, detail = "") {
  for (const part of byId("failure").querySelectorAll("[data-cause]")) {
    part.toggleAttribute("hidden", !part.getAttribute("data-cause")?.split(" ").includes(cause));
  }
  byId("failure-detail").textContent = detail;
  byId("failure-reload").onclick = () => location.reload();
  // A link to a game opens in the single file too.
  byId("failure-single").setAttribute("href", `sharpedge.html${location.search}${location.hash}`);
  // Without a first screen, nothing has chosen the colours yet.
  if (!document.getElementById("first-screen")) document.documentElement.toggleAttribute("data-dark", matchMedia("(prefers-color-scheme: dark)").matches);
  byId("failure").hidden = false;
  if (cause !== "slow") document.getElementById("first-screen")?.remove();
}

/** Runs the wasm. Once it is unpacked, any fault that is left is the browser's or a panic. */
async function run(/** @type {Uint8Array<ArrayBuffer>} */ packed) {
  if (typeof WebAssembly !== "object") return explain("browser", "WebAssembly is missing or switched off.");
  if (typeof DecompressionStream !== "function") return explain("browser", "DecompressionStream is missing.");
  // Words are measured as soon as they are drawn. A browser that refuses the fonts uses its own.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  let bytes;
  try {
    bytes = await new Response(new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch (error) {
    return explain("damaged", String(error));
  }
  await fonts;
  try {
    await wasm_bindgen({ module_or_path: bytes });
  } catch (error) {
    // After a panic, the page has already said so and offered the game back.
    if (byId("crash").hidden) return explain("browser", String(error));
  }
  byId("failure").hidden = true;
  takeOver();
}

/** Removes the first screen once the page under it is drawn, measured, and drawn again at its size. */
async function takeOver() {
  const screen = document.getElementById("first-screen");
  if (!screen) return;
  while (!byId("page").firstChild && byId("crash").hidden) await new Promise(requestAnimationFrame);
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  // What the first screen has shown already must not fade in again.
  for (const animation of document.getAnimations()) animation.cancel();
  // A label may have changed sides, as no still has exactly this window's size.
  await screen.animate({ opacity: 0 }, { duration: 120, fill: "forwards" }).finished.catch(() => {});
  screen.remove();
}

/** Fetches the wasm, which is the file `name` of `size` bytes, and runs it. */
async function startFromSite(/** @type {string} */ name, /** @type {number} */ size) {
  if (location.protocol === "file:") return explain("disk");
  const waiting = setTimeout(() => explain("slow"), patience);
  try {
    const response = await fetch(name);
    if (!response.ok) return explain("host", `Status ${response.status} for ${name}`);
    const bytes = await response.arrayBuffer();
    if (bytes.byteLength !== size) {
      // Without this, a reload could take the same bytes from the browser's cache.
      fetch(name, { cache: "reload" }).then((again) => again.arrayBuffer()).catch(() => {});
      return explain("damaged", `${name} has ${bytes.byteLength} bytes, and should have ${size}.`);
    }
    await run(new Uint8Array(bytes));
  } catch (error) {
    return explain("network", String(error));
  } finally {
    clearTimeout(waiting);
  }
  try {
    await navigator.serviceWorker.register("./offline.js");
  } catch {
    // Plain HTTP, a private window or a sandboxed frame: the page works, but only online.
  }
}

/** Runs the wasm that the single file holds. */
function startFromItself(/** @type {string} */ base64) {
  const data = atob(base64);
  const bytes = new Uint8Array(data.length);
  for (let k = 0; k < data.length; k++) bytes[k] = data.charCodeAt(k);
  return run(bytes);
}
