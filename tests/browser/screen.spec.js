// The screen as a whole: how much it shows at first, and that its parts keep out of each other's way.
import { expect, test } from "./studio.js";

const SCREENS = [["a laptop", { width: 1440, height: 900 }, 25], ["a phone", { width: 390, height: 844 }, 18]];

/** The buttons, fields and lists that are in view and not covered. The words of a sentence do not count. */
const controls = (page) =>
  page.locator("button, select, input, summary, a[href]").evaluateAll((all) =>
    all.filter((control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    }).map((control) => control.getAttribute("aria-label") ?? control.textContent));

for (const [screen, viewport, most] of SCREENS) {
  test.describe(`on ${screen}`, () => {
    test.use({ viewport });

    test(`the first screen has at most ${most} controls, and names the method`, async ({ studio, page }) => {
      const found = await controls(page);
      expect(found).toContain("Next step");
      expect(found.length, found.join(", ")).toBeLessThanOrEqual(most);
      await expect(studio.button("Method")).toContainText("Objective");
      await studio.press("Method", "Value iteration");
      await expect(studio.button("Method")).toContainText("Value");
    });

    test("no editor covers the board, or moves it", async ({ studio, page }) => {
      const board = await page.locator("#board").boundingBox();
      const openers = [() => studio.press(/^Discount/), async () => page.mouse.click(...(await studio.onEdge(2))), () => studio.vertex("a").click()];
      for (const open of openers) {
        await open();
        const editor = page.locator(".editor");
        await expect(editor).toBeInViewport({ ratio: 1 });
        const { y, height } = await editor.boundingBox();
        expect(y + height <= board.y || y >= board.y + board.height).toBe(true);
        expect(await page.locator("#board").boundingBox()).toEqual(board);
        await studio.press("Done");
      }
    });
  });
}

test("a lesson's question and an exercise have no bar of steps", async ({ studio, page }) => {
  for (const way of [[/Corners and pivots/], [/New exercise/, "Begin"]]) {
    await studio.press("Learn", ...way);
    await expect(studio.button("Show me")).toBeVisible();
    await expect(studio.button("Next step")).toHaveCount(0);
  }
  await expect(page.getByRole("region", { name: "Practice" })).toBeVisible();
});

test("while presenting, the timeline keeps the next step to itself until it is asked", async ({ studio, page }) => {
  const next = page.locator(".timeline text", { hasText: "pivot" });
  await expect(next).toBeVisible();
  await studio.press("Present");
  await expect(next).toBeHidden();
  await page.keyboard.press("t");
  await expect(next).toBeVisible();
});

test("each method has a table of its own", async ({ studio, page }) => {
  await studio.press("Method", "Value iteration", "Next step");
  // From a = 1 and b = 0, Max's best edge at b is the one to a.
  await expect(page.locator(".equations dd").last()).toHaveText(/^max\{.*\}\s*= 1\/2$/);
  await expect(page.locator(".equations dd").last().locator("mark")).toHaveText(/0\s*\+\s*1\/2\s*·\s*1/);
  await expect(page.locator(".error-left")).toHaveText(/at most .*=\s*1\.$/);
  await studio.press("Method", "Strategy improvement", "Next step");
  await expect(page.locator(".switches li")).toHaveText(/b\s*→\s*a gains 1/);
  await expect(page.getByRole("tabpanel")).toContainText("Min's best reply");
  await expect(page.getByRole("columnheader", { name: "Basis" })).toHaveCount(0);
});
