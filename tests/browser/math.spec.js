// Formulas as they are set: stacked, aligned, broken between terms, and still plain text when copied.
import { expect, test } from "./studio.js";

/** @param {import("@playwright/test").Locator} part */
const boxes = (part) => part.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

test("a fraction is stacked before its factor, and reads and copies on one line", async ({ studio, page, context }) => {
  const cell = page.locator(".inequations td.math").first();
  await expect(cell).toContainText("a ≤ 1 + 1/2·a");
  const [above, below] = await boxes(cell.locator("mfrac mn"));
  const factor = (await boxes(cell.locator("mi"))).at(-1);
  expect(above.bottom).toBeLessThanOrEqual(below.top);
  expect(factor.left).toBeGreaterThan(below.right);
  await expect(cell.getByLabel("+ 1/2·a")).toBeVisible();

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await cell.selectText();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("a ≤ 1 + 1/2·a");
  await studio.press("Next step");
  await expect(studio.sentence).toContainText("from 1 to 1/2");
  await expect(studio.sentence.locator("mfrac").first()).toBeVisible();
});

test("digits stand below their letter, and equal rounded sides are shown once", async ({ studio, page }) => {
  await studio.open("one.dpg", "discount 0.77\nmax v12\nv12 -> v12 -0.4");
  const table = page.locator(".inequations");
  await expect(table).toContainText("both ≈−1.739");
  await expect(table.locator("msub").first().locator("> *")).toHaveText(["v", "12"]);
});

test("lines of working are aligned at their equals signs, and fit a phone", async ({ studio, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await studio.example("Eight vertices");
  await studio.press("Next step");
  await studio.press("Why?");
  await page.getByText("Show the working").click();
  await page.getByText("The values in the basis's offsets").click();
  const block = page.locator(".worked").first();
  const signs = await boxes(block.locator(".left-side + td > :first-child > :first-child"));
  expect(signs.length).toBeGreaterThan(7);
  expect(new Set(signs.map(({ left }) => Math.round(left))).size).toBe(1);
  expect(await block.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
