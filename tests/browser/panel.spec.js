// The side panel: the step's headline, the table of inequations, the notation and the working.
import { Studio, expect, test } from "./studio.js";

/** A ring with a loop and a chord at each vertex, typed in decimals. @param {number} size */
function ring(size) {
  const vertex = (/** @type {number} */ v) =>
    `${v % 3 ? "max" : "min"} v${v}\nv${v} -> v${v} ${((v * 7) % 11) - 5}.36\n` +
    `v${v} -> v${(v + 1) % size} ${((v * 5) % 13) - 6}.25\nv${v} -> v${(v * 7 + 3) % size} ${(v * 3) % 7}\n`;
  return `discount 0.9\n${Array.from({ length: size }, (_, v) => vertex(v)).join("")}`;
}

test("a step leads with one line, and its rows are marked", async ({ studio, page }) => {
  await studio.press("Next step");
  await expect(studio.sentence.locator(".headline")).toHaveText("a → a enters the basis, b → b leaves.");
  await studio.press("Why?");
  await expect(page.getByRole("region", { name: "Why" })).toContainText("its multiplier is −1");
  await expect(page.locator(".inequations .enters")).toContainText("a → a");
  await expect(page.locator(".inequations .leaves")).toContainText("b → b");
});

for (const [width, height] of [[1440, 900], [390, 844]]) {
  test(`at ${width} px the step's rows lead a long table, nothing wraps and nothing jumps`, async ({ studio, page }) => {
    await page.setViewportSize({ width, height });
    await studio.open("ring.dpg", ring(24));
    await expect(studio.vertex("v23")).toBeAttached({ timeout: 30_000 });
    for (let step = 0; step < 2; step++) {
      await studio.press("Next step");
      await expect(page.getByText(`Step ${step + 1} of`)).toBeAttached();
      const first = page.locator(".inequations tbody tr").first();
      await expect(first).toHaveClass(/changed/);
      if (width > 1000) await expect(first).toBeInViewport();
      await expect(studio.sentence.locator(".headline")).toBeInViewport({ ratio: 0.99 });
    }
    const tab = page.getByRole("tabpanel");
    expect(await tab.evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
    // A row has at most the inequation and its numbers, one under the other.
    const lines = await page.locator(".inequations td.math").evaluateAll((cells) =>
      cells.map((cell) => cell.getBoundingClientRect().height / parseFloat(getComputedStyle(cell).fontSize)));
    expect(Math.max(...lines)).toBeLessThan(4.2);
    await studio.press("Why?");
    expect((await page.locator(".why > .formula").boundingBox())?.height).toBeLessThan(85);
  });
}

test("selecting a vertex narrows the table, and one click brings the rest back", async ({ studio, page }) => {
  await studio.vertex("a").click();
  const rows = page.locator(".inequations tbody tr");
  await expect(rows).toHaveCount(2);
  await studio.press("Show all edges");
  await expect(rows).toHaveCount(3);
});

test("decimals stay decimals until another notation is chosen, which a link keeps", async ({ studio, page, browser }) => {
  await studio.open("one.dpg", "discount 0.9\nmax a\na -> a 0.36");
  const table = page.locator(".inequations");
  await expect(table).toContainText("a ≥ 0.36 + 0.9·a");
  await expect(studio.edge(0)).toBeAttached();
  await expect(page.locator("#board")).toContainText("0.36");
  await page.getByRole("combobox", { name: "Numbers" }).selectOption("Fractions");
  await expect(table).toContainText("a ≥ 9/25 + 9/10·a");
  const other = new Studio(await (await browser.newContext()).newPage());
  await other.page.goto(await studio.link());
  await other.sentence.waitFor();
  await expect(other.page.locator(".inequations")).toContainText("a ≥ 9/25 + 9/10·a");
});

test("the working unfolds, follows the steps, lights its edges and is copied as LaTeX", async ({ studio, page, context }) => {
  const working = page.locator(".working");
  await studio.press("Why?");
  await expect(working).toHaveText("Show the working");
  await page.getByText("Show the working").click();
  await working.getByText("How to find a corner yourself").click();
  await expect(working).toContainText("take each vertex's last");
  await studio.press("Next step");
  await expect(working).toContainText("−1/2·4 + 1/2·2 = −1");
  const winner = working.locator("table", { hasText: "Ratio" }).locator(".chosen");
  await expect(winner).toContainText("1 / 2 = 1/2");
  await winner.hover();
  await expect(studio.edge(0)).toHaveClass(/lit/);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await studio.press("Copy as LaTeX");
  await expect(working).toContainText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("The ratio test");
});

test("on 80 vertices the working opens as a list of parts, and each part as a few lines", async ({ studio, page }) => {
  await studio.open("ring.dpg", ring(80));
  await expect(studio.vertex("v79")).toBeAttached({ timeout: 60_000 });
  await studio.press("Why?");
  await page.getByText("Show the working").click();
  const rows = page.locator(".working tr");
  await expect(rows).toHaveCount(0);
  await page.locator(".working").getByText("The offsets", { exact: true }).click();
  await expect(rows).toHaveCount(6);
  await studio.press("Show all 160 lines");
  await expect(rows).toHaveCount(160);
});

test("a wrong value is traced to the first equation that it breaks", async ({ studio, page }) => {
  await studio.press("Method", "Check values by hand");
  for (let times = 0; times < 2; times++) await page.getByLabel("b → b in the basis").click();
  await page.getByRole("textbox", { name: "Value of a" }).fill("-3");
  await expect(page.locator(".slip")).toContainText("is that of b → a");
  await expect(page.locator(".slip")).toContainText("That of b → b, which is solved before it, holds");
  await page.getByRole("textbox", { name: "Value of a" }).fill("0");
  await expect(page.locator(".slip")).toBeEmpty();
});

test("on a phone an open working gets more room, and the game stays in view", async ({ studio, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await studio.press("Why?");
  await page.getByText("Show the working").click();
  await expect.poll(async () => (await page.locator(".panel").boundingBox())?.height).toBeGreaterThan(400);
  for (const name of ["a", "b"]) await expect(studio.vertex(name)).toBeInViewport({ ratio: 0.99 });
});
