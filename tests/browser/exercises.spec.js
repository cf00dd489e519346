// Exercises, predicting, and the glossary.
import AxeBuilder from "@axe-core/playwright";
import { command, expect, test } from "./studio.js";

const STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const card = (page) => page.getByRole("region", { name: "Practice" });

async function begin({ page, studio }, seed, needs = "a pivot", steps = "3") {
  await studio.press("Learn", /New exercise/);
  await page.getByLabel("Seed").fill(String(seed));
  await page.getByRole("combobox", { name: "Steps" }).selectOption(steps);
  await page.getByRole("combobox", { name: "Among them" }).selectOption(needs);
  await studio.press("Begin");
}

async function check(page, label, number) {
  await page.getByLabel(label, { exact: true }).fill(number);
  await page.keyboard.press("Enter");
}

for (const [needs, steps, seed] of [["pivot", "3", 7], ["stale-switch", "4", 2]]) {
  test(`the command's exercise with a ${needs} is worked on the page, with the answers hidden`, async ({ studio, page }) => {
    const game = command("", "exercise", "--seed", `${seed}`, "--steps", steps, "--needs", needs);
    const trace = JSON.parse(command(game, "trace", "--json"));
    const edges = [...game.matchAll(/^(\w) -> (\w)/gm)].map(([, from, to]) => `${from} → ${to}`);
    const [start, ...rest] = trace.steps;
    await begin({ page, studio }, seed, `a ${needs.replace("-", " ")}`, steps);

    await expect(studio.sentence).toContainText("What are the values?");
    await studio.shows({ basis: start.basis, values: Array(4).fill(undefined) });
    await expect(page.getByRole("tab")).toHaveCount(0);
    await expect(page.getByRole("slider", { name: "Timeline" })).toHaveCount(0);
    for (const [number, name] of [..."abcd"].entries()) await page.getByLabel(`Value of ${name}`).fill(start.values[number]);
    await check(page, "Value of d", "99");
    await expect(card(page)).toContainText("the first equation that these values break");
    await check(page, "Value of d", start.values[3]);
    await expect(studio.sentence).toContainText("What is the objective?");
    await expect(page.locator("#board")).not.toContainText("offset");
    await check(page, "The objective", start.objective);

    let before = start;
    for (const step of rest) {
      await expect(studio.sentence).toContainText("What is the next move?");
      await expect(page.locator("#board .faded")).toHaveCount(0);
      if (step.kind === "pivot") await studio.press(`${edges[step.leaves]} leaves`, `${edges[step.enters]} enters`);
      else await studio.press(`σ takes ${edges[step.strategy.find((edge) => !before.strategy.includes(edge))]}`);
      if (step.kind !== "stale-switch") {
        await expect(studio.sentence).toContainText("What is the new objective?");
        await studio.shows({ values: before.values, basis: before.basis, strategy: before.strategy });
        await check(page, "The objective", step.objective);
      }
      await studio.shows({ values: step.values, basis: step.basis, strategy: step.strategy });
      before = step;
    }
    await expect(card(page)).toContainText(new RegExp(`Solved in ${steps} steps.*1 right after another try`));
    await studio.press("Another exercise");
    await expect(card(page).getByRole("heading", { level: 2 })).toHaveText(`Exercise ${seed + 1}`);
    await expect(studio.sentence).toContainText("What are the values?");
  });
}

test("a reload and a link keep the question and the tally", async ({ studio, page }) => {
  await begin({ page, studio }, 7);
  await studio.press("Show me");
  await expect(card(page)).toContainText("Each basis edge is sharp");
  await check(page, "The objective", "98");
  await expect(card(page)).toContainText("It is not 98");
  await page.reload();
  await expect(studio.sentence).toContainText("What is the objective?");
  const link = await studio.link();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(studio.sentence).toContainText("What is the objective?");
  await page.getByLabel("Predict first").uncheck();
  await studio.press("Let the solver go on");
  await expect(card(page)).toContainText("1 shown to you and 1 missed. 3 steps were made with the answers in view");
  await page.getByText("Your predictions").click();
  await expect(card(page).getByRole("cell", { name: "98" })).toBeVisible();
});

test("any game can be predicted, on the board and in Present too", async ({ studio, page }) => {
  await studio.press("Method", "Your move");
  await page.getByLabel("Predict first").check();
  await expect(page.getByText("falls to")).toHaveCount(0);
  await studio.press("b → a leaves");
  await expect(card(page)).toContainText("would raise the objective");
  await page.getByText("Compare your sums").click();
  await expect(card(page)).toContainText("The values in the basis's offsets");
  await expect(card(page)).not.toContainText("The ratio test");
  expect((await new AxeBuilder({ page }).withTags(STANDARDS).analyze()).violations).toEqual([]);
  await studio.press("b → b leaves");
  await page.mouse.click(...(await studio.onEdge(0)));
  await expect(card(page)).toContainText("Right. a → a enters");
  await studio.press("Present");
  await expect(studio.sentence).toContainText("What is the new objective?");
  await expect(studio.button("Polytope")).toHaveCount(0);
  await studio.shows({ values: ["0", "0"] });
  await page.keyboard.press("PageDown");
  await studio.shows({ values: ["2", "1"] });
});

test("the page's sheet and key are the command's, and an impossible order gets its reason", async ({ studio, page }) => {
  await begin({ page, studio }, 3, "a stale switch", "1");
  await expect(page.getByRole("alert")).toContainText("No such exercise exists");
  await page.getByRole("combobox", { name: "Steps" }).selectOption("3");
  await page.getByText("A sheet for a class").click();
  await page.getByRole("combobox", { name: "Exercises" }).selectOption("2");
  expect((await new AxeBuilder({ page }).withTags(STANDARDS).analyze()).violations).toEqual([]);
  const flags = ["exercise", "--seed", "3", "--needs", "stale-switch", "--count", "2", "--to", "latex"];
  expect(String(await studio.download("Sheet in LaTeX"))).toBe(command("", ...flags));
  expect(String(await studio.download("Key to print"))).toContain("The dictionary and its multipliers");
  expect(String(await studio.download("Sheet to print"))).not.toMatch(/The dictionary|, value /);
});

test("a first visit is told what this is, and terms explain themselves", async ({ studio, page }) => {
  await studio.press("Why?");
  const reasons = page.locator(".reasons");
  const [tip, before] = [page.getByRole("tooltip"), await reasons.textContent()];
  const term = (name) => reasons.locator(`[data-term=${name}][tabindex]`);
  await term("corner").hover();
  await expect(tip).toContainText("no offset negative");
  await expect(reasons).toHaveText(before);
  await page.keyboard.press("Escape");
  await expect(tip).toHaveCount(0);
  await term("σ").focus();
  await expect(tip).toContainText("The joint strategy");
  await studio.press("Take the first lesson");
  await expect(tip).toHaveCount(0);
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("What a discounted game is");
});

test("no tip opens under a pointer that is at rest", async ({ studio, page }) => {
  await page.keyboard.press("ArrowRight");
  const { x, y } = await studio.sentence.locator(".term").last().boundingBox();
  await page.keyboard.press("ArrowLeft");
  await page.mouse.move(x + 3, y + 8);
  await page.keyboard.press("ArrowRight");
  await expect(studio.sentence.locator(".term:hover")).toHaveCount(1);
  await expect(page.getByRole("tooltip")).toHaveCount(0);
});

test("a quiz has the working behind Show me", async ({ studio, page }) => {
  await studio.press("Learn", /Quiz me/, "Skip", "Skip", "Show me");
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("The least ratio");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a touched term's tip is on the screen, until the next touch", async ({ studio, page }) => {
    await studio.button("Next step").tap();
    await studio.sentence.locator(".term[tabindex]").first().tap();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await page.locator(".tabs").tap({ position: { x: 350, y: 20 } });
    await expect(page.getByRole("tooltip")).toHaveCount(0);
  });
});
