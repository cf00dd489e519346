import { expect, test } from "./studio.js";

test("Figure 1 is solved by hand, and a bad move gets its reason", async ({ studio, page }) => {
  await studio.press("Method", "Your move");
  await page.mouse.click(...(await studio.onEdge(0)));
  await studio.press("Leave the basis");
  await expect(page.getByRole("alert")).toContainText("not in the basis");
  await studio.press("Let go b → a");
  await expect(page.getByRole("alert")).toContainText("would raise the objective");
  await studio.shows({ values: ["0", "0"] });

  await studio.press("Hint");
  await expect(page.getByRole("region", { name: "Ratio test" })).toContainText("so it enters");
  await studio.press("Let go b → b");
  await studio.shows({ values: ["2", "1"], basis: [0, 2] });
  await studio.press("Switch to b → a");
  await expect(page.getByRole("region", { name: "Solution" })).toBeVisible();
  await studio.press("Undo", "Undo", "Let the solver go on");
  await expect(studio.sentence).toContainText("solved");
});

test("checking by hand gives the three cases of Figure 1, and judges a valuation", async ({ studio, page }) => {
  await studio.press("Method", "Your move");
  await studio.tab("Check by hand");
  const toggle = (edge) => page.getByLabel(`${edge} in the basis`).click();
  await expect(studio.sentence).toContainText("so it is a corner");
  await toggle("a → a");
  await expect(studio.sentence).toContainText("so 2, not 3");
  await toggle("b → a");
  await expect(studio.sentence).toContainText("violates b → a (offset −1)");
  await studio.shows({ values: ["2", "0"], violated: [2] });
  await toggle("b → b");
  await toggle("b → a");
  await expect(studio.sentence).toContainText("the value of the game. The objective of σ is 1/2");
  await page.getByLabel("Value of a").fill("1");
  await expect(studio.sentence).toContainText("It is no corner");
});

test("the polytope has Figure 1's corners, and its level line turns", async ({ studio, page }) => {
  const corners = () => page.locator("[data-corner]").evaluateAll((all) => all.map((c) => c.dataset.corner).sort());
  await expect.poll(corners).toEqual(["(0, 0)", "(2, 1)"]);
  // With one discount, both objectives happen to have the same slope.
  await studio.example("two discounts");
  const level = await page.locator(".level path").getAttribute("d");
  await studio.press("Next step");
  await expect(page.locator(".old-level path")).toHaveAttribute("d", level);
  await expect(page.locator(".level path")).not.toHaveAttribute("d", level);
  await studio.press("Go to the corner (0, 0)");
  await expect(studio.button("Method")).toContainText("Your move");
  await studio.shows({ values: ["0", "0"] });
});

test("three vertices give a solid that turns, and more a projection", async ({ studio, page }) => {
  await studio.example("Not sharp");
  await studio.tab("Polytope");
  const face = page.locator(".face path").first();
  const before = await face.getAttribute("d");
  const { x, y } = await page.locator(".polytope svg").first().boundingBox();
  await studio.drag([x + 30, y + 30], [x + 110, y + 50]);
  await expect(face).not.toHaveAttribute("d", before);
  await studio.example("Eight vertices");
  await page.getByRole("combobox", { name: "Up" }).selectOption("e");
  await expect(page.locator(".polytope")).toContainText("projection");
  await expect(page.locator(".polytope svg").first()).toContainText("(16, 12)");
});

test("a vertex shows its play, and an impasse its ways on", async ({ studio, page }) => {
  await studio.example("two discounts");
  await page.mouse.click(...(await studio.grips("a")).core);
  await expect(page.getByRole("region", { name: "The play" })).toContainText("1 / (1 − 2/3) = 3");
  await studio.press("Why?");
  await expect(page.getByRole("region", { name: "The ways on" })).toContainText("(3, 2)");
});

test("three methods step side by side to the same values", async ({ studio, page }) => {
  await studio.press("Method", "Compare the methods", "Next step");
  await expect(page.getByRole("region", { name: "Strategy improvement" })).toContainText("2 of 3: not b → a");
  await studio.tab("Algorithm");
  await expect(page.locator("[aria-current=step]")).toHaveText([/violated edges/, /best reply/, /best edge is worth/]);
  await studio.press("Last step");
  const values = page.locator("[data-vertex=b]");
  await expect.poll(() => values.evaluateAll((all) => all.map((b) => b.dataset.value))).toEqual(["1", "1", "1"]);
});

test("minilp runs in the worker", async ({ studio, page }) => {
  await studio.set("minilp, a black box");
  await expect(studio.sentence).toContainText("for the black box");
  await studio.press("Next step");
  await expect(studio.sentence).toContainText("One call to minilp");
  await studio.shows({ values: ["2", "1"] });
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("a worker that dies takes nothing with it", async ({ studio, page }) => {
  await page.evaluate(() => {
    Worker.prototype.postMessage = function () {
      setTimeout(() => this.dispatchEvent(new Event("error")));
    };
  });
  await studio.set("minilp, a black box");
  await expect(page.locator(".notice")).toContainText("minilp gave no answer");
  await studio.press("Last step");
  await studio.shows({ values: ["2", "1"] });
});

test("sharpening breaks the tie, and its moves carry back", async ({ studio, page }) => {
  await studio.example("Not sharp");
  await studio.tab("Game facts");
  await expect(page.locator(".facts")).toContainText("edges are sharp, where a basis has 3");
  await studio.press("Sharpen");
  const carried = page.getByRole("region", { name: "Sharpening" }).locator("table").last();
  await expect(carried.locator("td:last-child")).toHaveText(["2", "2", "2"]);
  await expect.poll(async () => (await studio.board()).sharp).toHaveLength(3);
});
