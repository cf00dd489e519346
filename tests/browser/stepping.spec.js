import { command, expect, test } from "./studio.js";

for (const title of ["Figure 1", "two discounts", "Not sharp", "Eight vertices", "Random"]) {
  test(`${title} steps as the command traces it`, async ({ studio, page }) => {
    await studio.example(title);
    await studio.tab("Text");
    const game = await studio.text.inputValue();
    for (const flags of [[], ["--order", "switch-first", "--first-corner", "repair"]]) {
      const { steps } = JSON.parse(command(game, "trace", "--json", ...flags));
      for (const { values, offsets, basis, strategy } of steps) {
        await studio.shows({ values, offsets, basis, strategy: strategy.toSorted((a, b) => a - b) });
        await page.keyboard.press("ArrowRight");
      }
      await expect(studio.sentence).toContainText("solved");
      await studio.press("Method", "Switch first");
      await page.getByRole("checkbox", { name: "Watch it find the first corner" }).check();
      await page.keyboard.press("Escape");
    }
  });
}

test("the space bar plays to the end, and the timeline drags back", async ({ studio, page }) => {
  await studio.example("Eight vertices");
  await studio.press("Play", "First step");
  await page.getByLabel("Speed").click();
  await page.getByLabel("Speed").selectOption("10×");
  await page.keyboard.press("Escape");
  // A list that was picked from with the mouse leaves the arrows to the steps.
  await page.keyboard.press("ArrowRight");
  await expect(page.getByText("Step 1 of 5")).toBeVisible();
  await expect(page.getByLabel("Speed")).toHaveValue("10×");
  await page.keyboard.press("Space");
  await expect(page.getByText("Step 5 of 5")).toBeVisible();
  const { x, y, width } = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await studio.drag([x + width - 32, y + 40], [x + 32 + (width - 64) * 0.4, y + 40]);
  await expect(page.getByText("Step 2 of 5")).toBeVisible();
});

test("a row lights its edge, and an edge its row", async ({ studio, page }) => {
  const rows = page.locator(".inequations tbody tr");
  await rows.nth(1).hover();
  await expect(studio.edge(1)).toHaveClass(/lit/);
  await page.mouse.move(...(await studio.onEdge(2)));
  await expect(rows.nth(2)).toHaveClass(/lit/);
  await expect(studio.edge(1)).not.toHaveClass(/lit/);
});

test("a long fraction is marked as rounded, and whole on request", async ({ studio, page }) => {
  await studio.type("max a\na -> a 12345/7 discount 1/1000");
  await expect(page.locator("#board text", { hasText: "≈1765" })).toBeVisible();
  const solution = page.getByRole("region", { name: "Solution" });
  await solution.getByRole("button", { name: /1765/ }).click();
  await expect(solution).toContainText("4115000/2331");
  await studio.tab("Inequations");
  await page.getByRole("combobox", { name: "Numbers" }).selectOption("Whole fractions");
  await expect(page.locator('#board text:text-is("4115000") + text:text-is("2331")')).toBeVisible();
  await page.getByRole("combobox", { name: "Numbers" }).selectOption("Decimals");
  await expect(page.locator("#board text", { hasText: "λ = 0.001" })).toBeVisible();
});
