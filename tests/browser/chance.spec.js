import { expect, test } from "./studio.js";

test("a game with a coin is drawn, and stepped to its solution", async ({ studio, page }) => {
  await expect(studio.button("Chance")).toHaveCount(0);
  await expect(page.getByLabel("Legend")).not.toContainText("chance");
  await studio.press("Games", "Draw a new game", "Max");
  for (const spot of [[220, 420], [720, 420], [470, 260]]) await page.mouse.click(...spot);
  await studio.press("Select");
  const [a, b, c] = [await studio.grips("a"), await studio.grips("b"), await studio.grips("c")];
  await page.mouse.click(...c.core);
  await studio.press("Chance", "Done");

  await studio.drag(a.rim, b.core);
  await studio.weigh("1\n");
  await studio.drag(a.rim, c.core);
  await studio.weigh("3\n");
  await studio.drag(b.rim, [b.rim[0] + 60, 360], b.core);
  await studio.weigh("\n");
  const odds = page.getByLabel("Probability");
  for (const [target, offered] of [[a, "1"], [b, "1/2"]]) {
    await studio.drag((await studio.grips("c")).rim, target.core);
    await expect(odds).toBeFocused();
    await expect(odds).toHaveValue(offered);
    await page.keyboard.press("Enter");
  }

  const draws = page.locator("#board .label", { hasText: /^p =/ }).locator("text");
  await expect(draws).toHaveText(["p =", "1", "2", "p =", "1", "2"]);
  await expect(page.getByLabel("Legend")).toContainText("chance");
  await studio.shows({ strategy: [0, 2] });
  await studio.press("Last step");
  await studio.shows({
    values: ["4", "0", "2"],
    offsets: ["3", "0", "0", undefined, undefined],
    sharp: [1, 2],
    basis: [1, 2],
    strategy: [1, 2],
  });
  await expect(page.getByRole("region", { name: "Solution" })).toContainText("The certificate holds");
});

test("uneven odds are mended with one click, which one undo takes back", async ({ studio, page }) => {
  await studio.type("discount 1/2\nmax a at 0 0\nmax b at 400 0\nchance c at 200 -200\n" +
    "a -> c 3\nb -> b 0\nc -> a probability 1/2\nc -> b probability 1/2\n");
  await page.mouse.click(...(await studio.onEdge(3)));
  await page.getByLabel("Probability").fill("1/4");
  await expect(page.locator("#board")).toContainText("must add up to 1");
  const editor = page.locator(".editor");
  await editor.getByRole("button", { name: "Make them add up" }).click();
  await expect(studio.text).toHaveValue(/a probability 3\/4\nc -> b probability 1\/4/);
  await studio.press("Undo");
  await expect(studio.text).toHaveValue(/a probability 1\/2\nc -> b probability 1\/4/);
  await page.mouse.click(...(await studio.grips("c")).core);
  await editor.getByRole("button", { name: "Equal odds" }).click();
  await expect(studio.text).toHaveValue(/a probability 1\/2\nc -> b probability 1\/2/);
  await editor.getByRole("button", { name: "Min", exact: true }).click();
  await expect(studio.text).toHaveValue(/min c .*c -> a 0\nc -> b 0/s);
});

test("the forest has its published values, and a polytope of three dimensions", async ({ studio, page }) => {
  await studio.example("Forest");
  await studio.press("Last step");
  await expect.poll(async () => (await studio.board()).values.slice(0, 3)).toEqual(["6561/250", "7371/250", "8371/250"]);
  await studio.tab("Polytope");
  await expect(page.locator(".polytope.solid")).toBeVisible();
  await studio.press("Method");
  await expect(studio.button("Policy iteration")).toBeVisible();
});
