// The board can be read at every step, on any screen, however crowded the game is.
import { command, expect, test } from "./studio.js";

const LAPTOP = { width: 1440, height: 900 };
const PHONE = { width: 390, height: 844 };
const PROJECTOR = { width: 1280, height: 720 };

/** @param {number} vertices @param {number} successors @param {number} seed */
const random = (vertices, successors, seed) =>
  command("", "generate", "--vertices", `${vertices}`, "--successors", `${successors}`, "--seed", `${seed}`);

/** A gridworld with no positions, long names, walls that cost 1, and a prize in one corner. */
function gridworld(width = 6, height = 4) {
  const cells = Array.from({ length: width * height }, (_, k) => [k % width, Math.floor(k / width)]);
  /** @param {number} x @param {number} y */
  const name = (x, y) => `room_${y}_${x}`;
  const moves = cells.flatMap(([x, y]) =>
    [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]].map(([u, v]) =>
      u < 0 || v < 0 || u >= width || v >= height ? `${name(x, y)} -> ${name(x, y)} -1` : `${name(x, y)} -> ${name(u, v)} ${u + v ? 0 : 10.25}`));
  return ["discount 0.9", ...cells.map(([x, y]) => `max ${name(x, y)}`), ...moves].join("\n");
}

/** @param {import("@playwright/test").Page} page @param {string} game */
async function open(page, game) {
  const { steps } = JSON.parse(command(game, "trace", "-", "--json"));
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.locator("input[type=file]").first().setInputFiles({ name: "game.dpg", mimeType: "text/plain", buffer: Buffer.from(game) });
  await expect(page.locator("#board [data-offset]")).toHaveCount(steps[0].offsets.length, { timeout: 30_000 });
  return steps;
}

/**
 * The words on the board that are too small, cut off or on top of each other, as the browser sets them.
 * @param {import("@playwright/test").Page} page @param {number} least
 */
const faults = (page, least) =>
  page.locator("#board").evaluate((board, least) => {
    const view = board.getBoundingClientRect();
    const words = [...board.querySelectorAll("text")].map((text) => {
      const { left, right, top, bottom, height } = text.getBoundingClientRect();
      const size = parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0);
      // A line's box is higher than its letters.
      return { said: text.textContent, size, left, right, top: top + height / 6, bottom: bottom - height / 6 };
    });
    return words.flatMap((p, k) => [
      ...(p.size < least - 0.01 ? [`${p.said} is ${p.size} px`] : []),
      ...(p.left < view.left || p.right > view.right || p.top < view.top || p.bottom > view.bottom ? [`${p.said} is cut off`] : []),
      ...words.slice(0, k).filter((q) => p.left < q.right && q.left < p.right && p.top < q.bottom && q.top < p.bottom).map((q) => `${p.said} covers ${q.said}`),
    ]);
  }, least);

/**
 * The tag with this word: what it says, and whether its leader starts on this edge.
 * @param {import("@playwright/test").Page} page @param {string} word @param {number} edge
 */
const tag = (page, word, edge) =>
  page.locator("#board").evaluate((board, { word, edge }) => {
    const label = [...board.querySelectorAll("text")].find((text) => text.textContent === word)?.parentElement;
    const box = label?.querySelector("rect")?.getBBox();
    const line = /** @type {SVGPathElement} */ (board.querySelector(`[data-edge="${edge}"] path`));
    const points = Array.from({ length: 401 }, (_, k) => line.getPointAtLength((line.getTotalLength() * k) / 400));
    const head = /** @type {SVGPathElement} */ (line.nextElementSibling).getPointAtLength(0);
    const pixel = 1 / (line.getScreenCTM()?.a ?? 1);
    const isLed = [...board.querySelectorAll(".leader")].some((leader) => {
      const path = /** @type {SVGPathElement} */ (leader.firstElementChild);
      const [from, to] = [0, path.getTotalLength()].map((length) => path.getPointAtLength(length));
      const endsAtTag = box && to.x > box.x - 1 && to.x < box.x + box.width + 1 && to.y > box.y - 1 && to.y < box.y + box.height + 1;
      return endsAtTag && [...points, head].some((point) => Math.hypot(point.x - from.x, point.y - from.y) < 3 * pixel);
    });
    return { said: [...(label?.querySelectorAll("text") ?? [])].map((text) => text.textContent), isLed };
  }, { word, edge });

/** The number in a text such as `offset was ≈−1.5` or `3/2`. @param {string} text */
function number(text) {
  const [above, below = "1"] = text.replace("−", "-").replace(/^[^-\d]*/, "").split("/");
  return Number(above) / Number(below);
}

const GAMES = {
  "7 vertices": () => random(7, 3, 1),
  "18 vertices": () => random(18, 3, 2),
  "60 vertices": () => random(60, 3, 3),
  "a dense game": () => random(10, 8, 4),
  "a gridworld": gridworld,
};

for (const [title, game] of Object.entries(GAMES)) {
  test(`each step of ${title} can be read on a laptop, a phone and a projector`, async ({ studio }) => {
    test.slow();
    const { page } = studio;
    const steps = await open(page, game());
    const shown = Math.min(steps.length, 6);
    expect(steps.slice(0, shown).some((/** @type {{ enters?: number }} */ step) => step.enters != null)).toBe(true);
    for (const screen of [LAPTOP, PHONE, PROJECTOR]) {
      await page.setViewportSize(screen);
      if (screen === PROJECTOR) await page.getByText("Present", { exact: true }).first().dispatchEvent("click");
      for (let k = 0; k < shown; k++) {
        await page.keyboard.press(k ? "ArrowRight" : "Home");
        await studio.shows({ offsets: steps[k].offsets });
        await expect.poll(() => faults(page, screen === PROJECTOR ? 16 : 12)).toEqual([]);
        const { enters, leaves } = steps[k];
        if (enters == null) continue;
        await expect.poll(() => tag(page, "leaves", leaves)).toMatchObject({ isLed: true });
        const { said, isLed } = await tag(page, "enters", enters);
        const [was, exact] = [said.find((text) => text?.startsWith("offset was")) ?? "none", steps[k - 1].offsets[enters]];
        expect(isLed).toBe(true);
        expect(Math.abs(number(was) - number(exact))).toBeLessThanOrEqual(Math.abs(number(exact)) / 1000);
      }
    }
  });
}

test("the board says that labels are left out, and the keyboard, pointing and zooming reveal them", async ({ studio }) => {
  const { page } = studio;
  await open(page, random(50, 3, 5));
  const note = page.locator(".left-out");
  const leftOut = async () => Number((await note.textContent())?.match(/\d+/)?.[0] ?? 0);
  await expect.poll(leftOut).toBeGreaterThan(100);
  const weights = page.locator("#board text", { hasText: /^weight/ });
  await expect(weights).toHaveCount(0);

  await page.getByRole("row").filter({ hasText: "→" }).first().hover();
  await expect(weights).toHaveCount(1);
  await note.hover({ force: true });
  await expect(weights).toHaveCount(0);

  await page.locator("#board").focus();
  await page.keyboard.press("ArrowUp");
  await expect(weights).toHaveCount(1);
  expect(await faults(page, 12)).toEqual([]);

  const numbers = page.locator("#board .label text.math");
  await expect(numbers).toHaveCount(0);
  for (let times = 0; times < 13; times++) await page.keyboard.press("+");
  await expect.poll(() => numbers.count()).toBeGreaterThan(3);
  await expect.poll(leftOut).toBeLessThan(20);
  expect(await faults(page, 12)).toEqual([]);
});

test("the camera follows the step until it is taken, and one button gives it back", async ({ studio }) => {
  const { page } = studio;
  await page.setViewportSize(PHONE);
  const steps = await open(page, gridworld(9, 7));
  const pivot = steps.findIndex((/** @type {{ enters?: number }} */ step) => step.enters != null);
  const [follow, enters] = [studio.button("Follow the step"), page.locator("#board text", { hasText: /^enters$/ })];
  const camera = () => page.locator("#board > g").getAttribute("transform");
  await page.locator("#board").focus();
  for (let times = 0; times < 8; times++) await page.keyboard.press("-");
  await expect(follow).toBeHidden();
  const taken = await camera();
  for (let k = 0; k < pivot; k++) await studio.button("Next step").click();
  await expect(follow).toBeVisible();
  expect(await camera()).toBe(taken);
  await follow.click();
  await expect(follow).toBeHidden();
  await expect(enters).toBeVisible();
  expect(await camera()).not.toBe(taken);
});

test("values colour the vertices of a crowded game, and their key turns that off", async ({ studio }) => {
  const { page } = studio;
  const key = page.getByRole("button", { name: /Colour the vertices/ });
  await expect(key).toHaveCount(0);
  await open(page, gridworld());
  await page.keyboard.press("End");
  const fills = () => page.locator("#board [data-vertex] circle").evaluateAll((all) => new Set(all.map((one) => getComputedStyle(one).fill)).size);
  await expect.poll(fills).toBeGreaterThan(4);
  await key.click();
  await expect.poll(fills).toBe(1);
});

test("a crowded board and its panel are the same after many steps as when that step is opened afresh", async ({ studio }) => {
  const { page } = studio;
  await open(page, random(14, 3, 2));
  const seen = async () => {
    const spell = (all) => all.map((one) => [one.tagName, ...[...one.attributes].map(({ name, value }) => `${name}=${value}`).sort(), one.children.length || one.textContent].join(" "));
    return { board: await page.locator("#board > g *").evaluateAll(spell), panel: await page.locator(".panel").textContent() };
  };
  const [on, back] = ["ArrowRight", "ArrowLeft"];
  for (const [keys, pause] of [[[on, on, back, on], 0], [[on, on, back], 300], [["End", back], 0]]) {
    await studio.vertex("v3").hover();
    await expect(studio.vertex("v3")).toHaveClass(/lit/);
    for (const key of keys) await page.keyboard.press(key, { delay: pause });
    await page.mouse.move(0, 0);
    await expect(page.locator("#board .lit")).toHaveCount(0);
    const stepped = await seen();
    await page.reload();
    await expect.poll(seen).toEqual(stepped);
  }
});

test("the panel follows a crowded board with no further action", async ({ studio }) => {
  const { page } = studio;
  await open(page, random(14, 3, 2));
  for (const step of [1, 2]) {
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".panel .heading")).toContainText(`Step ${step} of`);
  }
  await page.getByRole("button", { name: /^Discount/ }).click();
  const { x, y, width, height } = await page.getByRole("slider", { name: "Slide the discount" }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await expect(page.locator(".discount .setting")).not.toContainText("0.9");
  const discount = await page.getByLabel("Discount of the game").inputValue();
  await expect(page.locator(".inequations tbody tr").first()).toContainText(`+ ${discount}`);
  await page.mouse.up();
});

test("the small boards of Compare can be read", async ({ studio }) => {
  const { page } = studio;
  await open(page, random(8, 2, 6));
  await studio.press("Method", "Compare the methods");
  await studio.button("Next step").click();
  await expect(page.locator(".small-board")).toHaveCount(3);
  await expect.poll(() => faults(page, 12)).toEqual([]);
});
