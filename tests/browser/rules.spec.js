import { expect, test } from "./studio.js";

const MACHINE = "State;Action;Next;Probability;Reward\nnew;run;worn;0,25;4\nnew;run;new;0,75;8\nworn;run;worn;1;2\nworn;mend;new;1;-1,5\n";
const DRAWING = "digraph { init [shape=point]; init -> a; a [shape=box]; a -> a [label=1]; a -> a [label=3] }";

/** @param {import("@playwright/test").Page} page @param {number} number */
const column = (page, number) => page.locator(`.answers td:nth-child(${number})`);

/** @param {import("@playwright/test").Page} page @param {string} discount */
async function giveDiscount(page, discount) {
  await page.getByRole("alert").getByLabel("Discount").fill(discount);
  await page.keyboard.press("Enter");
}

test("a table is asked for its discount, and answered with its actions", async ({ studio, page }) => {
  await studio.open("machine.csv", MACHINE);
  await giveDiscount(page, "1");
  await expect(page.locator(".banner .fault")).toContainText("out of range");
  await giveDiscount(page, "1/2");
  await expect(studio.vertex("worn")).toBeVisible();
  await studio.press("Last step");
  await expect(page.getByRole("region", { name: "Solution" }).locator("td:last-child")).toHaveText(["run", "mend"]);
  await studio.tab("Text");
  await expect(studio.text).toHaveValue(`discount;1/2\n${MACHINE}`);
});

test("a large table lists its states alone", async ({ studio, page }) => {
  const rows = Array.from({ length: 45 }, (_, n) => `s${n},go,s${n},0.5,1\ns${n},go,s${(n + 1) % 45},0.5,3\n`);
  await studio.open("ring.csv", `discount,0.5\nstate,action,next,p,r\n${rows.join("")}`);
  await expect(column(page, 3)).toHaveText(Array(45).fill("4"));
  await expect(column(page, 4)).toHaveText(Array(45).fill("go"));
});

test("a drawing's owners are swapped, and it is asked for its mean payoff", async ({ studio, page }) => {
  await studio.open("drawing.dot", DRAWING);
  await studio.press("ask for the mean payoff");
  await expect(column(page, 3)).toHaveText(["1"]);
  await studio.press("Swap the owners");
  await expect(column(page, 3)).toHaveText(["3"]);
});

test("a game with chance is asked for its mean payoff, and gets its means", async ({ studio, page }) => {
  const coin = "discount 1/2\nmax a\nmax b\nchance c\na -> a 1\na -> c 0\nb -> a 9\nc -> a probability 1/2\nc -> b probability 1/2\n";
  await studio.open("coin.dpg", coin);
  await studio.press("Method", "Solve for the mean payoff");
  await expect(column(page, 3)).toHaveText(["3", "3", "3"]);
  await expect(column(page, 4)).toHaveText(["→ c", "→ a", "none"]);
});

test("the game on the board is asked for its mean payoff, and comes back", async ({ studio, page }) => {
  await studio.press("Method", "Solve for the mean payoff");
  await expect(column(page, 3)).toHaveText(["1", "1"]);
  await studio.press("Stop asking for the mean payoff", "Last step");
  await studio.shows({ values: ["2", "1"] });
});

test("a link carries the parity convention and the rule for dead ends", async ({ studio, page }) => {
  await studio.open("course.gm", "0 1 0 1\n1 2 0 0\n2 2 0");
  await studio.press("Let the player who is stuck lose");
  await expect(column(page, 4)).toHaveText(["Even", "Even", "Odd"]);
  await studio.press("Lowest");
  await expect(column(page, 4)).toHaveText(["Odd", "Odd", "Odd"]);
  const link = await studio.link();
  await studio.press("Games", "Draw a new game");
  await page.goto(link);
  await expect(page.getByRole("tabpanel")).toContainText("the lowest priority");
  await expect(column(page, 3)).toHaveText(["1", "2", "3"]);
});
