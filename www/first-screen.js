// Shows a still copy of the page until the wasm has drawn the page itself. The build makes the
// copies from the running page (scripts/lib/capture-first-screen.mjs), at several sizes of window.
/* exported showFirstScreen, mediaMatches */

/**
 * @typedef {object} Still
 * @property {number} width The width of the window in which it was made.
 * @property {number} height
 * @property {boolean} isFirstVisit
 * @property {boolean[]} media What `mediaMatches` gave in that window.
 * @property {string} html Each number that depends on the window is `{{value left right up down}}`,
 *   with its slopes for a window that is narrower, wider, lower and higher.
 */

/** Whether each media query of the styles holds. Windows that agree in these are laid out alike. */
function mediaMatches() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const queries = new Set(rules.flatMap((rule) => (rule instanceof CSSMediaRule ? [rule.conditionText] : [])));
  return [...queries].map((query) => matchMedia(query).matches);
}

/** All that the page has stored for this visitor. Nothing, where storage is forbidden. */
function storedItems() {
  try {
    return new Map([localStorage, sessionStorage].flatMap(Object.entries).filter(([key]) => key.startsWith("sharpedge.")));
  } catch {
    return new Map();
  }
}

/** The markup of the still that suits this window best, with its pictures fitted to the window. */
function fittedStill(/** @type {Still[]} */ stills) {
  const media = mediaMatches();
  const distance = (/** @type {Still} */ still) =>
    still.media.filter((holds, k) => holds !== media[k]).length + 2 * Math.hypot(Math.log(still.width / innerWidth), Math.log(still.height / innerHeight));
  const { width, height, html } = stills.reduce((best, still) => (distance(still) < distance(best) ? still : best));
  const [wider, higher] = [innerWidth - width, innerHeight - height];
  return html.replace(/\{\{([-\d.e ]+)\}\}/g, (_, numbers) => {
    const [value, left, right, up, down] = numbers.split(" ").map(Number);
    return String(value + wider * (wider < 0 ? left : right) + higher * (higher < 0 ? up : down));
  });
}

function showFirstScreen(/** @type {Still[]} */ stills) {
  const stored = storedItems();
  const theme = stored.get("sharpedge.theme") ?? "";
  const isDark = /dark/i.test(theme) || (!/light/i.test(theme) && matchMedia("(prefers-color-scheme: dark)").matches);
  document.documentElement.toggleAttribute("data-dark", isDark);
  // An embedded page has another frame.
  if (location.search === "?embed") return;
  stored.delete("sharpedge.theme");
  const isFirstVisit = !stored.delete("sharpedge.visited");
  const isOtherWorkComing = location.hash !== "" || stored.size > 0;

  const screen = Object.assign(document.createElement("div"), { id: "first-screen", inert: true });
  // In a closed tree, the still's ids and buttons cannot be mistaken for the page's own.
  const tree = screen.attachShadow({ mode: "closed" });
  tree.innerHTML = fittedStill(stills.filter((still) => still.isFirstVisit === isFirstVisit));
  tree.firstElementChild?.classList.add("still", ...(isOtherWorkComing ? ["frame-only"] : []));
  // The content security policy forbids `style` attributes.
  for (const styled of /** @type {NodeListOf<HTMLElement>} */ (tree.querySelectorAll("[data-style]"))) styled.style.cssText = styled.dataset.style ?? "";
  tree.prepend(...[...document.querySelectorAll("style")].map((style) => style.cloneNode(true)));
  document.body.append(screen);
}
