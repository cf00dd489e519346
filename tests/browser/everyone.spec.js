import AxeBuilder from "@axe-core/playwright";
import { Studio, command, expect, test } from "./studio.js";

test("a game is drawn and solved by keyboard alone", async ({ studio, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 40 && !(await target.evaluate((t) => t === document.activeElement)); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  const board = page.locator("#board");
  const weigh = async (weight) => {
    await studio.weigh(`${weight}\n`);
    await expect(board).toBeFocused();
  };
  for (const name of ["Games", "Draw a new game"]) {
    await tabTo(studio.button(name));
    await page.keyboard.press("Enter");
  }
  await tabTo(board);
  await page.keyboard.type("nl");
  await weigh(1);
  await page.keyboard.type("ml");
  await weigh(0);
  for (const key of ["e", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await weigh(0);
  await page.keyboard.press("End");
  await studio.shows({ values: ["2", "1"] });
  await expect(page.locator(".board .spoken")).toHaveText("a, Min, value 2");
  await expect(board.getByRole("img", { name: "b → a, weight 0, discount 1/2, offset 0, sharp, in the basis, in σ" })).toHaveCount(1);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("add a vertex of Max, of Min or of chance");
  await expect(page.getByRole("dialog")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(board).toBeFocused();
});

test("on a slow machine too, the keyboard comes back from an editor", async ({ studio, page }) => {
  await page.locator("#board").focus();
  await page.keyboard.press("ArrowDown");
  await studio.slowDown(200);
  await page.keyboard.press("l");
  await page.waitForFunction(() => document.activeElement.matches("input"));
  await page.keyboard.type("7\n");
  await expect(studio.edge(3)).toContainText("weight 7");
  await expect(page.locator("#board")).toBeFocused();
});

test("a lesson is taken by keyboard alone", async ({ studio, page }) => {
  await studio.button("Learn").focus();
  await page.keyboard.press("Enter");
  await expect(page.locator(".item").first()).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator(".lesson-text")).toBeFocused();
  await page.keyboard.press("PageDown");
  await expect(page.getByLabel("Your answer")).toBeFocused();
  await page.keyboard.type("2\n");
  await expect(page.getByRole("region", { name: "Lesson" }).getByRole("status")).toContainText("Right");
  await expect(studio.button("Continue")).toBeFocused();
});

test("the keyboard is never left nowhere", async ({ studio, page }) => {
  await studio.button("Games").press("Enter");
  await page.locator(".item").first().press("Enter");
  await expect(studio.button("Games")).toBeFocused();
  for (const name of ["Last step", "Present"]) {
    await studio.button(name).press("Enter");
    await expect(studio.sentence).toBeFocused();
  }
});

const tab = (name) => (studio) => studio.tab(name);
const press = (...names) => (studio) => studio.press(...names);
const click = (find) => async (studio) => studio.page.mouse.click(...(await find(studio)));
const appears = (selector) => (studio) => studio.page.locator(selector).first().waitFor();

// Each leads on from the one before.
const VIEWS = {
  "the start": () => {},
  "the end": press("Last step"),
  "a vertex's editor": click(async (studio) => (await studio.grips("b")).core),
  "an edge's editor": click((studio) => studio.onEdge(2)),
  "the examples": async (studio) => (await studio.page.keyboard.press("Escape"), studio.press("Games")),
  "the method": press("Method"),
  "the discount": press(/^Discount/),
  "the reasons": press("Done", "Why?"),
  "the algorithm": tab("Algorithm"),
  "the facts": async (studio) => (await studio.tab("Game facts"), await studio.press("Sharpen"), appears(".facts")(studio)),
  "a solid": async (studio) => (await studio.example("Not sharp"), studio.tab("Polytope")),
  "your move": press("Method", "Your move", "Hint"),
  "the moves": tab("Moves"),
  "checking by hand": tab("Check by hand"),
  "compare": press("Method", "Compare the methods", "Next step"),
  "a question": press("Learn", /Corners and pivots/, "Check"),
  "a wrong answer": press("Skip", "Continue", "b → a"),
  "a parity game as given": press("Learn", /From parity/),
  "presenting": press("Leave the lesson", "Method", "Objective improvement", "Present"),
  "problems": async (studio) => (await studio.press("Stop presenting"), studio.type("max a\na -> b x")),
  "saved games": press("Games"),
  "exports": press("Share"),
  "a bad file": async (studio) => (await studio.open("bad", "nonsense"), appears(".banner .problems")(studio)),
  "a large game": async (studio) => (await studio.open("large", command("", "generate", "--vertices", "150")), appears(".answers")(studio)),
  "the keys": press("Keys and theme"),
  "experiments": async (studio) => (await studio.press("Close", "Method", "Experiments", "Run"), appears("text=Done.")(studio)),
};

async function violations(page) {
  const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)}`));
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in any view, in the ${colorScheme} theme`, async ({ studio, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html[data-dark]")).toHaveCount(colorScheme === "dark" ? 1 : 0);
    for (const [name, show] of Object.entries(VIEWS)) {
      await show(studio);
      expect.soft(await violations(page), name).toEqual([]);
    }
    await page.setViewportSize({ width: 390, height: 844 });
    await studio.example("Figure 1");
    expect.soft(await violations(page), "a phone").toEqual([]);
    await page.goto("./?embed");
    await studio.shows({ values: ["0", "0"] });
    expect.soft(await violations(page), "embedded").toEqual([]);
  });
}

test("the policy lets no other script run", async ({ page }) => {
  await page.goto("./");
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "window.intruded = true" }));
    return window.intruded === true;
  });
  expect(ran).toBe(false);
});

test("after a panic, the page says so and offers the game back", async ({ page }) => {
  await page.goto("./");
  await new Studio(page).tab("Text");
  // Yew panics when the browser will not make an element.
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("broken");
    };
    Node.prototype.cloneNode = document.createElementNS;
  });
  await page.getByRole("textbox", { name: "Game text" }).fill("max precious");
  await expect(page.getByRole("heading", { name: "sharpedge has stopped" })).toBeVisible();
  await expect(page.getByLabel("Your game")).toHaveValue("max precious");
  await page.getByRole("link", { name: "Start afresh" }).click();
  await expect(page.locator("[data-vertex=a]")).toBeVisible();
});
