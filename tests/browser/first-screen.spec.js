// What the page shows before its wasm has arrived, and how it then takes over.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { host, usual } from "./static-host.js";
import { command } from "./studio.js";

const html = readFileSync(new URL("../../dist/index.html", import.meta.url), "utf8");
test.skip(process.env.SHARPEDGE_FIRST_SCREEN !== "yes" && !html.includes("showFirstScreen(["), "this build has no first screen");

let site, sendWasm;
test.beforeEach(async ({ context }) => {
  const sent = new Promise((resolve) => (sendWasm = resolve));
  site = await host(async (name) => (name.includes(".wasm") && (await sent), usual(name)));
  // The first screen is in a closed tree, which tests could not see into.
  await context.addInitScript(() => {
    const attach = Element.prototype.attachShadow;
    Element.prototype.attachShadow = function () {
      return attach.call(this, { mode: "open" });
    };
  });
});
test.afterEach(() => site.close());

/** Each word, button, picture, vertex and edge that can be seen under a root, with its box. */
const seen = (root) =>
  root.locator("button, p, td, svg, text, [data-vertex], [data-edge]").evaluateAll((all) =>
    all.filter((one) => one.checkVisibility({ visibilityProperty: true })).map((one) => {
      const { left, top, right, bottom } = one.getBoundingClientRect();
      const name = one.dataset.vertex ?? one.dataset.edge ?? (one.matches("svg") ? "picture" : one.textContent);
      return { name, isPictured: !!one.ownerSVGElement, isOfGraph: !!one.closest("#board :is([data-vertex], [data-edge])"), box: [left, top, right, bottom] };
    }));

async function takeOver(page) {
  sendWasm();
  await expect(page.locator("#first-screen")).toHaveCount(0, { timeout: 30_000 });
}

// The build makes no still at any of these sizes.
const visitors = [
  ["a laptop", { viewport: { width: 1470, height: 860 } }],
  ["a small laptop", { viewport: { width: 1366, height: 640 } }],
  ["a desktop", { viewport: { width: 1920, height: 1000 }, colorScheme: "dark" }],
  ["a phone", { viewport: { width: 390, height: 844 }, hasTouch: true }],
];
for (const [visitor, options] of visitors) {
  test.describe(`on ${visitor}`, () => {
    test.use(options);
    for (const isBack of [false, true]) {
      test(`Figure 1 is there before the wasm${isBack ? " on a later visit" : ""}, and its graph and the frame hold still`, async ({ page }) => {
        const errors = [];
        page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
        if (isBack) await page.addInitScript(() => localStorage.setItem("sharpedge.visited", "1"));
        await page.goto(site.url);
        await expect(page.locator("#first-screen [data-vertex]")).toHaveCount(2);
        await page.evaluate(() => document.fonts.ready);
        const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
        const [before, groundBefore] = [await seen(page.locator("#first-screen")), await ground()];
        await takeOver(page);
        const after = await seen(page.locator("#page"));

        // A label in a picture may change sides between two sizes of window.
        const isFixed = (part) => part.isOfGraph || !part.isPictured;
        const isNear = (p, q) => p.name === q.name && p.box.every((edge, k) => Math.abs(edge - q.box[k]) <= (p.isPictured ? 3 : 0.5));
        const moved = after.filter((part) => !before.some((old) => isNear(part, old)));
        expect(moved.filter(isFixed).map((part) => part.name)).toEqual([]);
        expect(before.filter(isFixed).length).toBe(after.filter(isFixed).length);
        expect([await ground(), errors]).toEqual([groundBefore, []]);
      });
    }
  });
}

test("only the frame is shown while a link is on its way, or saved work", async ({ page }) => {
  const expectFrameOnly = async (page) => {
    await expect(page.locator("#first-screen button", { hasText: "Next step" })).toBeVisible();
    await expect(page.locator("#first-screen #board")).toBeHidden();
    await expect(page.locator("#first-screen #step")).toBeHidden();
  };
  const link = command("discount 1/2\nmax p\np -> p 1\n", "convert", "-", "--to", "link").trim();
  await page.goto(site.url + link.slice(link.indexOf("#")));
  await expectFrameOnly(page);
  await takeOver(page);
  await page.locator("#board").focus();
  await page.keyboard.press("m");
  await expect(page.locator("#board [data-vertex]")).toHaveCount(2);

  // Another tab has the saved game to open, and a browser that never finishes compiling.
  const other = await page.context().newPage();
  await other.addInitScript(() => (WebAssembly.instantiate = () => new Promise(() => {})));
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).toContain("sharpedge.game.");
  await other.goto(site.url);
  await expectFrameOnly(other);
});
