import { readdirSync, readFileSync } from "node:fs";
import { clickThrough, seededGame, unreadable } from "./projector.js";
import { expect, test } from "./studio.js";

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: "reduce" } });

const files = (folder) => {
  const url = new URL(`../../www/${folder}/`, import.meta.url);
  return readdirSync(url).map((name) => [name, readFileSync(new URL(name, url), "utf8")]);
};
const EXAMPLES = files("examples").filter(([, text]) => text.match(/^(max|min) /gm)?.length <= 8);
const SEEDED = [2, 3, 4, 5, 6, 7, 8].map((n) => [`seeded-${n}.dpg`, seededGame(n, n)]);

const panes = (page) => page.getByRole("group", { name: "Large pane" }).getByRole("button");

/** Two frames: one to measure a new pane, and one to draw it at that size. */
const settle = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function expectReadable(page, where) {
  await settle(page);
  await expect.poll(() => page.evaluate(unreadable), { message: where, timeout: 3000 }).toEqual([]);
}

async function present(studio, name, text, ...buttons) {
  await studio.open(name, text);
  await expect(studio.page.getByText("Opening")).toHaveCount(0);
  await studio.press(...buttons, "Present");
  await expect(studio.button("Stop presenting")).toBeVisible();
}

/** Goes through the whole run with a clicker, once in each pane. */
async function expectEveryStepReadable(page) {
  await page.evaluate(`window.unreadable = ${unreadable}`);
  const last = Number(await page.locator("footer input[type=range]").getAttribute("max"));
  // The last ones lead to other activities.
  const all = await panes(page).filter({ hasNotText: /Compare|Every λ|Steps/ }).all();
  expect(all.length).toBeGreaterThanOrEqual(4);
  for (const [place, pane] of all.entries()) {
    await page.keyboard.press("Home");
    await page.keyboard.press(String(place + 1));
    await expect(pane).toHaveAttribute("aria-pressed", "true");
    expect.soft(await page.evaluate(clickThrough), await pane.textContent()).toEqual({ steps: last + 1, faults: [] });
  }
}

for (const [name, text] of [...EXAMPLES, ...SEEDED]) {
  for (const mode of ["Objective improvement", "Compare the methods"]) {
    test(`${name} is readable from the back under "${mode}", in every pane and at every step`, async ({ studio, page }) => {
      test.slow();
      await present(studio, name, text, "Method", mode);
      await expectEveryStepReadable(page);
    });
  }
}

for (const [name, text] of files("lessons")) {
  test(`${name} is readable from the back, before and after each answer`, async ({ studio, page }) => {
    await present(studio, name, text);
    const lesson = page.getByRole("region", { name: "Lesson" });
    const isOver = async () => /(\d+) of \1$/.test(await lesson.locator(".title .quiet").textContent()) && !(await studio.button("Show me").isVisible());
    for (let click = 0; ; click++) {
      await expectReadable(page, `after ${click} clicks`);
      if (await isOver()) break;
      const before = await lesson.textContent();
      await page.keyboard.press("PageDown");
      await expect(lesson).not.toHaveText(before);
    }
  });
}

test("the check finds small words and words that are cut off", async ({ studio, page }) => {
  await studio.press("Present");
  await expectReadable(page, "at first");
  await page.locator(".headline").evaluate((headline) => (headline.style.translate = "0 555px"));
  await studio.button("Play").evaluate((play) => (play.style.fontSize = "15px"));
  const faults = (await page.evaluate(unreadable)).join("\n");
  expect(faults).toContain('"Play" is 15.0 px');
  expect(faults).toContain("is cut off");
});

test("a key, a clicker's third button or the mouse changes the large pane, at the same step", async ({ studio, page }) => {
  await studio.press("Next step", "Present");
  await page.keyboard.press("2");
  const polytope = page.getByRole("group", { name: "The solutions of H" });
  await expect(polytope).toContainText("(2, 1)");
  const { width, height } = await polytope.boundingBox();
  expect(Math.min(width / 800, height / 540)).toBeGreaterThan(1);
  await page.keyboard.press(".");
  await expect(page.getByRole("region", { name: "Inequations" }).getByRole("table")).toBeVisible();
  await studio.press("Algorithm");
  await expect(page.locator(".code [aria-current]")).toContainText("negative multiplier");
  await studio.shows({ values: ["2", "1"] });
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("large pane");
});

test("the solution of eight vertices is on the screen", async ({ studio, page }) => {
  await studio.example("Eight vertices");
  await studio.press("Last step", "Present");
  const rows = page.getByRole("region", { name: "Solution" }).locator("tbody tr");
  await expect(rows).toHaveCount(8);
  for (const row of await rows.all()) await expect(row).toBeInViewport({ ratio: 0.99 });
});

test("Compare's timeline names each method, and its slider ends at the last step's marker", async ({ studio, page }) => {
  await studio.example("Eight vertices");
  await studio.press("Method", "Compare the methods");
  const timeline = page.locator(".timeline");
  for (const name of ["largest error in a value", "Objective improvement", "Strategy improvement", "Value iteration"]) await expect(timeline).toContainText(name);
  const { x, y, width, height } = await timeline.locator("svg path").nth(1).boundingBox();
  await page.mouse.click(x + width, y + height / 2 - 5);
  await expect(studio.button("Next step")).toBeDisabled();
});

test("a chart's title is whole, even in a wide font on a phone", async ({ studio, page }) => {
  await studio.press("Method", "Experiments", "Run");
  await page.setViewportSize({ width: 340, height: 700 });
  await page.locator("html").evaluate((html) => html.style.setProperty("--words", "'DejaVu Sans', Verdana"));
  const charts = page.locator(".charts svg");
  await expect(charts).toHaveCount(5);
  const cutOff = () =>
    charts.evaluateAll((all) =>
      all.flatMap((chart) => {
        const frame = chart.getBoundingClientRect();
        const isCut = ({ left, right }) => left < frame.left || right > frame.right;
        return [...chart.querySelectorAll("text")].filter((text) => isCut(text.getBoundingClientRect())).map((text) => text.textContent);
      }),
    );
  await expect.poll(cutOff).toEqual([]);
});

test("functions of λ and the sweep are readable from the back", async ({ studio, page }) => {
  await studio.example("Eight vertices");
  await studio.press("Next step");
  await (await studio.symbol()).check();
  await studio.press("Present");
  await expectReadable(page, "with λ as a symbol");
  await studio.press("Solve for every λ");
  await expect(page.getByRole("region", { name: "Sweep", exact: true }).getByRole("img")).toBeVisible();
  await expectReadable(page, "the sweep");
});
