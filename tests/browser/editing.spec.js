import { expect, test } from "./studio.js";

const ROW = "discount 1/2\nmax a at 0 0\nmin b at 300 0\nmax c at 600 0\na -> b 1\nb -> a 0\nb -> c 2\nc -> c 3\n";
const PARITY = "parity 2;\n0 2 0 1,2;\n1 1 1 0,1;\n2 3 1 0;\n";

/** Where a vertex is, once the camera has come to rest. */
async function restingPlace(studio, name) {
  await studio.vertex(name).waitFor();
  await studio.page.evaluate(() => Promise.allSettled(document.getAnimations().map((one) => one.finished)));
  return (await studio.grips(name)).core;
}

test("vertices in a box are moved, duplicated and deleted together, each as one undo", async ({ studio, page }) => {
  await studio.type(ROW);
  const [a, b] = [await restingPlace(studio, "a"), await restingPlace(studio, "b")];
  await page.keyboard.down("Shift");
  await studio.drag([a[0] - 50, a[1] + 130], [b[0] + 60, b[1] - 130]);
  await page.keyboard.up("Shift");
  await expect(page.locator(".editor")).toContainText("2 vertices");
  await studio.drag(b, [b[0], b[1] - 100]);
  await expect(studio.text).toHaveValue(/a at 0 (-\d+)\nmin b at 300 \1\nmax c at 600 0/);
  const moved = await studio.text.inputValue();
  await studio.press("Duplicate");
  await expect(studio.text).toHaveValue(/d -> e 1\ne -> d 0\ne -> c 2/);
  await page.keyboard.press("Delete");
  await expect(studio.text).toHaveValue(moved);
  await studio.press("Undo", "Undo", "Undo");
  await expect(studio.text).toHaveValue(ROW);
});

test("Shift-click and the keyboard select several", async ({ studio, page }) => {
  await studio.type(ROW);
  await page.mouse.click(...(await restingPlace(studio, "a")));
  await page.keyboard.down("Shift");
  await page.mouse.click(...(await restingPlace(studio, "c")));
  await page.keyboard.press("ArrowUp");
  await page.keyboard.up("Shift");
  await expect(studio.text).toHaveValue(/a at 0 -30\nmin b at 300 0\nmax c at 600 -30/);
  await page.keyboard.press("Escape");
  await page.locator("#board").focus();
  for (const key of ["ArrowDown", "s", "ArrowDown", "s", "Delete"]) await page.keyboard.press(key);
  await expect(studio.text).toHaveValue("discount 1/2\nmax c at 600 -30\nc -> c 3\n");
});

test("a parity game is rearranged as it is, and stays so in a link and after a reload", async ({ studio, page }) => {
  // The worker solves the game three times.
  test.slow();
  await studio.open("three.pg", PARITY);
  await expect(studio.vertex("0")).toContainText("wins", { timeout: 20_000 });
  const [first, second] = [await restingPlace(studio, "0"), await restingPlace(studio, "1")];
  await studio.drag(first, [second[0] + 170, second[1]]);
  const isBeside = async () => {
    const [[x0, y0], [x1, y1]] = [await restingPlace(studio, "0"), await restingPlace(studio, "1")];
    return x0 > x1 && Math.abs(y0 - y1) < 3;
  };
  await expect.poll(isBeside, { timeout: 20_000 }).toBe(true);
  const link = await studio.link();
  await page.reload();
  await expect.poll(isBeside, { timeout: 20_000 }).toBe(true);
  await studio.example("Eight vertices");
  await page.goto(link);
  await expect.poll(isBeside, { timeout: 20_000 }).toBe(true);
  await studio.tab("Text");
  await expect(studio.text).toHaveValue(PARITY);
});

test("after Clear, double-clicks add vertices, and the page says what to draw next", async ({ studio, page }) => {
  await studio.press("Games", "Draw a new game");
  const next = page.getByRole("list", { name: "What to draw next" });
  await expect(next).toContainText("Add the first vertex");
  for (const y of [300, 420, 540]) await page.mouse.dblclick(400, y);
  await expect(page.locator("#board [data-vertex]")).toHaveCount(3);
  await expect(page.locator(".editor")).toHaveCount(0);
  await expect(next).toContainText("Draw an edge out of each of a, b and c");
  await expect(page.getByRole("list", { name: "Problems" })).toBeHidden();
  await studio.press("Give each a loop");
  await studio.shows({ values: ["0", "0", "0"] });
});

for (const pause of [0, 300]) {
  test(`a weight typed at once is kept whole and undone with its edge, with pauses of ${pause} ms`, async ({ studio, page }) => {
    await studio.tab("Text");
    const before = await studio.text.inputValue();
    const [a, b] = [await studio.grips("a"), await studio.grips("b")];
    if (pause) await studio.slowDown(pause);
    await studio.drag(a.rim, b.core);
    await page.keyboard.type("-12");
    await studio.weigh("/5\n");
    await expect(studio.text).toHaveValue(`${before}a -> b -12/5\n`);
    await studio.press("Undo");
    await expect(studio.text).toHaveValue(before);
  });
}

test("a drag whose release never comes ends with the next move", async ({ studio, page }) => {
  const input = await page.context().newCDPSession(page);
  const [x, y] = (await studio.grips("a")).core;
  await input.send("Input.dispatchMouseEvent", { type: "mousePressed", x, y, button: "left", buttons: 1, clickCount: 1 });
  for (const by of [40, 160]) await input.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y: y + by, buttons: 0 });
  await expect(page.locator("#board")).toHaveAttribute("cursor", "default");
  expect((await studio.grips("a")).core).toEqual([x, y]);
});

test("My games is saved to one file and restored beside what is there", async ({ studio, page }) => {
  const games = page.getByRole("list", { name: "My games" }).getByRole("listitem");
  const restore = async (name, buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), studio.press("Restore…")]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer });
  };
  await studio.type(ROW);
  const file = await studio.download("Games", "Save all to a file");
  await expect(page.locator(".backup")).toContainText("in this browser and nowhere else");
  await studio.type(`${ROW}c -> a 7\n`);
  await studio.press("Games");
  await restore("row.dpg", Buffer.from(ROW));
  await expect(page.locator(".backup")).toContainText("row.dpg was not restored. It is not a file of saved games.");
  await restore("games.json", file);
  await expect(page.locator(".backup")).toContainText("1 game was added");
  await expect(games).toHaveCount(2);
  await games.last().getByRole("button").first().click();
  await expect(studio.text).toHaveValue(ROW);
  await studio.open("games.json", file);
  await expect(page.locator(".banner")).toContainText("1 game was there already");
});

test("the browser is asked to keep the games once there is a whole one to lose", async ({ studio, page }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => Boolean((document.body.dataset.asked = `${document.body.dataset.asked ?? ""}x`));
  });
  await studio.press("Next step");
  await studio.type("discount 1/2\nmax a");
  await expect(page.locator("#board")).toContainText("needs an edge out");
  await expect(page.locator("body")).not.toHaveAttribute("data-asked");
  for (const game of [ROW, `${ROW}c -> a 7\n`]) await studio.text.fill(game);
  await expect(studio.edge(4)).toBeAttached();
  await expect(page.locator("body")).toHaveAttribute("data-asked", "x");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger selects two vertices and duplicates them", async ({ studio, page }) => {
    await page.touchscreen.tap(...(await restingPlace(studio, "a")));
    await studio.button("Select several").tap();
    await page.touchscreen.tap(...(await restingPlace(studio, "b")));
    await studio.button("Duplicate").tap();
    await expect(page.locator("#board [data-vertex]")).toHaveCount(4);
  });
});
