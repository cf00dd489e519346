import { gzipSync } from "node:zlib";
import { Studio, command, expect, test } from "./studio.js";

const DOT = 'digraph { edge [discount=0.5]; x [player=0]; x -> x [weight="3/2"] }';
const PARITY = "parity 2;\n0 2 0 0,1;\n1 3 1 1,2;\n2 4 1 0;\n";

test("files are opened, dropped and pasted", async ({ studio, page }) => {
  await studio.open("game.dot.gz", gzipSync(DOT));
  await studio.shows({ values: ["3"] });
  const transfer = (text, asFile) =>
    page.evaluateHandle(([text, asFile]) => {
      const data = new DataTransfer();
      if (asFile) data.items.add(new File([text], "dropped"));
      else data.setData("text/plain", text);
      return data;
    }, [text, asFile]);
  await page.dispatchEvent("#board", "drop", { dataTransfer: await transfer(DOT.replace("3/2", "4"), true) });
  await studio.shows({ values: ["8"] });
  await page.evaluate(
    (clipboardData) => document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })),
    await transfer("max y\ny → y −1 discount 0,5"),
  );
  await studio.shows({ values: ["-2"] });
});

test("a bad file shows all its errors, and leaves the game as it was", async ({ studio, page }) => {
  await studio.open("bad.dpg", "discount 1/2\nmax a\nmax b\na -> b 1,000");
  await expect(page.getByRole("list", { name: "Problems in the file" }).locator("mark")).toHaveText(["b", "1,000"]);
  await studio.shows({ values: ["0", "0"] });
  await studio.open("stuck.dot", "digraph { a [player=0, weight=1]; b [player=1, weight=5]; a -> b }");
  await studio.press("Give each vertex with no move a loop");
  await expect(page.locator(".answers td:nth-child(4)")).toHaveText(["5", "5"]);
});

test("a parity game opens as itself, and is reduced, stepped, and answered in its own terms", async ({ studio, page }) => {
  await studio.open("game.pg", PARITY);
  await expect(page.locator(".answers td:nth-child(4)")).toHaveText(["Even", "Odd", "Even"]);
  await expect(page.getByRole("tabpanel")).toContainText("reduced to a discounted game");
  await expect(studio.vertex("1")).toContainText("3, Odd wins");
  const { steps } = JSON.parse(command(PARITY, "trace", "--json"));
  await studio.press("Next step");
  await studio.shows({ values: steps[0].values });
  await studio.press("Show the game itself");
  await expect(page.getByLabel("Legend")).toContainText("Even wins");
  await studio.press("Last step");
  await studio.shows({ values: steps.at(-1).values });
  const solution = await studio.download("Save in PGSolver's solution format");
  expect(String(solution)).toBe(command(PARITY, "solve", "--paritysol"));
});

test("each export is what the command writes", async ({ studio, baseURL }) => {
  await studio.tab("Text");
  const game = await studio.text.inputValue();
  await studio.press("Next step");
  const exports = { SVG: "svg", TikZ: "tikz", "Beamer frames": "beamer", "Worked solution to print": "html", JSON: "json", DOT: "dot" };
  for (const [name, format] of Object.entries(exports)) {
    const expected = command(game, "convert", "--to", format, "--step", "1", "--page", baseURL);
    expect(String(await studio.download("Share", name))).toBe(expected);
  }
  expect(String(await studio.download("Share", ".dpg"))).toBe(game);

  const png = await studio.download("Share", "PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
  await studio.press("Games", "Draw a new game");
  await studio.open("figure.png", png);
  await studio.shows({ values: ["2", "1"], strategy: [0, 1] });
});

test("the picture that is exported is the one in view, or the bare game", async ({ studio, baseURL }) => {
  await studio.tab("Text");
  const game = await studio.text.inputValue();
  await studio.tab("Polytope");
  for (const [picture, ...picks] of [["polytope"], ["game", "Bare game"], ["timeline", "Timeline"]]) {
    const expected = command(game, "convert", "--to", "svg", "--picture", picture, "--page", baseURL);
    expect(String(await studio.download("Share", ...picks, "SVG"))).toBe(expected);
  }
});

test("a link opens in a fresh profile at the same step, with the user's moves", async ({ studio, browser }) => {
  await studio.example("Eight vertices");
  await studio.press("Method", "Switch first", "Your move");
  for (const [name, then] of [["Let go c → c", "Step 1: your move"], ["Let go e → f", "Step 2: your move"], ["Previous step", "Step 1 of 2"]]) {
    await studio.press(name);
    await expect(studio.page.getByText(then)).toBeVisible();
  }
  const [board, link] = [await studio.board(), await studio.link()];
  const other = new Studio(await (await browser.newContext()).newPage());
  await other.page.goto(link);
  await other.shows(board);
  await expect(other.page.getByText("Step 1 of 2")).toBeVisible();
  await other.press("Method");
  await expect(other.button("Switch first")).toHaveAttribute("aria-pressed", "true");
  await other.page.goto(link.slice(0, -20));
  await expect(other.page.getByRole("alert")).toContainText("damaged");
});

test("a change made just before a reload is kept, however slow the machine", async ({ studio, page }) => {
  await studio.tab("Text");
  await expect(studio.text).toBeVisible();
  await studio.slowDown(60_000);
  await studio.text.fill("max late\nlate -> late 4 discount 0");
  await page.reload();
  await studio.shows({ values: ["4"] });
});

test("work survives a reload, a link and a second tab", async ({ studio, page, context }) => {
  const link = await studio.link();
  await studio.type("max mine\nmine -> mine 1 discount 0");
  await page.reload();
  await studio.shows({ values: ["1"] });

  const second = new Studio(await context.newPage());
  await second.page.goto("./");
  await second.type("max mine\nmine -> mine 2 discount 0");
  await second.shows({ values: ["2"] });
  await studio.type("max mine\nmine -> mine 3 discount 0");
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("mine 3");
  await second.page.goto(link);
  await second.shows({ values: ["0", "0"] });
  await second.press("Games");
  const games = second.page.getByRole("list", { name: "My games" }).locator(".item");
  await expect(games).toHaveCount(2);
  await games.last().click();
  await second.shows({ values: ["2"] });
  await page.reload();
  await studio.shows({ values: ["3"] });
});

test("storage that is full or forbidden is reported, and the page goes on", async ({ studio, page }) => {
  await studio.fillStorage();
  await studio.type("max a\na -> a 7 discount 0");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("", "SecurityError"); } });
    }
  });
  await page.reload();
  await studio.type("max a\na -> a 8 discount 0");
  await expect(page.getByRole("alert")).toContainText("forbids storage");
  await studio.shows({ values: ["8"] });
});

test("the site works offline after one visit", async ({ studio, page, context }) => {
  await page.evaluate(() => navigator.serviceWorker.ready);
  await context.setOffline(true);
  await page.reload();
  await studio.tab("Game facts");
  await expect(page.locator(".facts")).toContainText("1/128");
});

test("the single file works from a disk with the network off, worker and all", async ({ studio, page, context }) => {
  await context.setOffline(true);
  await page.goto(new URL("../../dist/sharpedge.html", import.meta.url).href);
  await studio.press("Method", "minilp, a black box", "Next step");
  await expect(studio.sentence).toContainText("One call to minilp");
  await studio.shows({ values: ["2", "1"] });
});
