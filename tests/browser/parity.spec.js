import { command, expect, test } from "./studio.js";

test("a parity game past the reduction's limit has its winners, and says why it has no steps", async ({ studio, page }) => {
  const ring = Array.from({ length: 1500 }, (_, v) => `${v} ${v} 0 ${(v + 1) % 1500};\n`);
  await studio.open("ring.pg", ring.join(""));
  const first = page.locator(".answers tbody tr").first().locator("td");
  await expect(first).toHaveText(["0", "Even", "0", "Odd", "none"], { timeout: 30_000 });
  await studio.press("Solve it by objective improvement");
  await expect(page.getByText("Objective improvement cannot run on it.")).toBeVisible({ timeout: 30_000 });
  await expect(first).toHaveText(["0", "Even", "0", "Odd", "none"]);
});

test("hard games count on the page as in the command, and a point opens its game", async ({ studio, page }) => {
  await studio.press("Method", "Experiments", "Hard games", "Van Dijk, Loho, Maat");
  await page.getByLabel("Largest size").fill("4");
  await studio.press("Run");
  await expect(page.getByRole("status")).toContainText("Size 4 of 4. Done.", { timeout: 30_000 });
  const expected = command("", "experiment", "--family", "dijk-loho-maat", "--size", "4", "--csv");
  expect(String(await studio.download("Save CSV"))).toEqual(String(expected));
  await page.locator(".charts svg").getByRole("button").first().press("Enter");
  await expect(page.locator("main.experiments")).toHaveCount(0);
});
