import { command, expect, test } from "./studio.js";

test("an experiment fills its charts, is cancelled, and a point opens its game", async ({ studio, page }) => {
  await studio.press("Method", "Experiments", "As in the paper", "Run");
  const points = page.getByRole("group", { name: "LP calls" }).getByRole("button");
  await expect(points).toHaveCount(20, { timeout: 40_000 });
  await studio.press("Cancel");
  await expect(page.getByRole("status")).toContainText(/^\d{2,3} of 1000 games.*Cancelled/);
  await expect.poll(() => page.workers().length).toBe(0);
  expect(String(await studio.download("Save SVG"))).toContain(">LP calls</text>");
  await points.first().press("Enter");
  await expect(page.getByText("1 to 50 of 100")).toBeVisible();
});

test("an experiment counts on the page as in the command", async ({ studio, page }) => {
  await studio.press("Method", "Experiments", "5-10 successors");
  await page.getByLabel("Vertices").fill("4");
  await expect(page.getByRole("alert")).toContainText("cannot have 10 different successors");
  await page.getByLabel("Vertices").fill("20, 40");
  await studio.press("Run");
  await expect(page.getByRole("status")).toContainText("Done");
  const counts = (csv) => String(csv).split("\n").filter((line) => !line.includes(",time,"));
  const expected = command("", "experiment", "--quick", "--successors", "5-10", "--vertices", "20,40", "--csv");
  expect(counts(await studio.download("Save CSV"))).toEqual(counts(expected));
});

test("a game too large to draw is a table to search, with a curve and a neighbourhood", async ({ studio, page }) => {
  const game = command("", "generate", "--vertices", "1500");
  const { values, strategy } = JSON.parse(command(game, "solve", "--json"));
  await studio.open("large.dpg", game);
  await expect(page.locator(".timeline")).toContainText("The objective, from", { timeout: 40_000 });
  await page.getByLabel("Find a vertex").fill("v1234");
  await page.getByRole("combobox", { name: "Numbers" }).selectOption("Whole fractions");
  const row = page.locator(".answers tbody tr");
  await expect(row.locator("td")).toHaveText(["v1234", /M/, values.v1234.replace("-", "−"), `→ ${strategy.v1234}`]);
  await studio.press("v1234");
  await studio.vertex(strategy.v1234).click();
  await expect(page.locator(".hint")).toContainText(`Around ${strategy.v1234}:`);
  await expect(page.locator("#board")).toContainText("discount λ = 9/10");
});

test("a long run shows its progress, and is cancelled", async ({ studio, page }) => {
  await studio.open("large.dpg", command("", "generate", "--vertices", "40000"));
  await studio.press("Solve it by objective improvement");
  await expect(page.getByRole("progressbar", { name: /corner|Improving/ })).toBeVisible();
  await studio.press("Cancel");
  await expect(page.getByRole("tabpanel")).toContainText("Cancelled");
  await expect.poll(() => page.workers().length).toBe(0);
  await studio.press("Solve in floats");
  await expect(page.getByRole("tabpanel")).toContainText("proven to be within", { timeout: 40_000 });
});
