import { expect, test } from "./studio.js";

// Worked out by hand, and not by the solver. An empty string is a page with no question.
const ANSWERS = {
  "What a discounted game is": ["", 2, 0, 1, ""],
  "Inequations, offsets and sharp edges": [1, 1, 2, "0,5", ""],
  "Corners and pivots": [1, "", "a → a", "s → u", ""],
  "Switching the objective": ["1/2", "b → a", 0, ""],
  "On paper: a corner": ["", 8, 2, 6, 9],
  "On paper: a whole pivot": ["", "3/2", 2, -1, "", 1, "9/2", 8, 1, 0, ""],
  "On paper: finding a first corner": [2, -9, "c → c", ""],
  "Stuck, with no local improvement": [1, "b → a", "b → b", ""],
  "Ties and sharpening": [4, 2, "", 3, ""],
  "Against strategy improvement": [-1, "b → a", "evaluate", ""],
  "From parity to discounted games": ["Odd", "Even", -10, ""],
  "Leaving the discount open": [3, "", 3, 6, ""],
  "Adding chance": [4, 2, "3/4", "", ""],
};

async function answer({ page }, reply) {
  const answers = page.getByRole("group", { name: "Answers" });
  if (/^[-\d]/.test(String(reply))) {
    await answers.getByLabel("Your answer").fill(String(reply));
    await page.keyboard.press("Enter");
  } else {
    await answers.getByRole("button", { name: reply, exact: true }).click();
  }
}

for (const [place, [title, replies]] of Object.entries(ANSWERS).entries()) {
  const next = Object.keys(ANSWERS)[place + 1];
  test(`the lesson "${title}" is played to its end`, async ({ studio, page }) => {
    await studio.press("Learn", new RegExp(title));
    const lesson = page.getByRole("region", { name: "Lesson" });
    for (const [number, reply] of replies.entries()) {
      await expect(lesson).toContainText(`${number + 1} of ${replies.length}`);
      if (reply !== "") {
        await answer(studio, reply);
        await expect(lesson.getByRole("status")).toContainText("Right");
      }
      await studio.press(number + 1 < replies.length ? "Continue" : next ? "Next lesson" : "Finish");
    }
    await expect(lesson.getByRole("heading")).toHaveText(next ? [next] : []);
  });
}

test("a quiz asks before it tells, and explains a wrong answer", async ({ studio, page }) => {
  await studio.press("Learn", /Quiz me/);
  const status = page.getByRole("region", { name: "Lesson" }).getByRole("status");
  await expect(page.locator("#board text", { hasText: "offset" })).toHaveCount(0);
  await expect(studio.button("Next step")).toHaveCount(0);
  await answer(studio, -1);
  await expect(status).toContainText("not the sign");
  await studio.press("Show me", "Continue", "Skip");
  await page.mouse.click(...(await studio.onEdge(2)));
  await expect(status).toContainText("in the basis already");
  await page.mouse.click(...(await studio.onEdge(0)));
  await studio.shows({ values: ["2", "1"] });
});

test("a lecturer's own lesson opens as a file, and its text is never markup", async ({ studio, page }) => {
  const trap = "<img/src=x/onerror=alert(1)>";
  const game = `@game\nmax ${trap}\n${trap} -> ${trap} 3 discount 0\n@end`;
  await studio.open("bad.lesson", `@lesson 1\n${game}\nHello\n@ask value nobody`);
  await expect(page.getByRole("alert")).toContainText("no vertex nobody");
  await studio.open("mine.lesson", `@lesson 1\n@title <i>Mine</i>\n${game}\n<script>alert(2)</script>\n@ask value ${trap}`);
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("<i>Mine</i>1 of 1<script>alert(2)</script>");
  await answer(studio, 3);
  const link = await studio.link();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("<script>alert(2)</script>");
  await studio.press("Show me");
  await expect(page.getByRole("region", { name: "Lesson" }).getByRole("status")).toContainText(trap);
  await studio.press("Method", "Your move");
  await studio.press("Why?");
  await expect(page.getByRole("region", { name: "Why" })).toContainText(trap);
  await expect(page.locator("#page :is(img, i, script)")).toHaveCount(0);
});

test("a lesson keeps its page through a reload and a look elsewhere", async ({ studio, page }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await studio.press("Learn", /What a discounted game is/, "Continue", "Skip");
  await expect(page.locator("#board")).toContainText("discount λ = 1/2");
  await page.reload();
  await expect(lesson).toContainText("3 of 5");
  await studio.press("Method", "Your move");
  await expect(lesson).toHaveCount(0);
  await studio.press("Learn", /where you left off/);
  await expect(lesson).toContainText("3 of 5");
});

test("a clicker goes through a lesson, whose picture is on the screen", async ({ studio, page }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await studio.press("Learn", /Corners and pivots/, "Present");
  for (const expected of ["That gives 1 + 0", "2 of 5", "3 of 5", "It is a → a"]) {
    await page.keyboard.press("PageDown");
    await expect(lesson).toContainText(expected);
  }
  await expect(page.getByRole("group", { name: "The solutions of H" })).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("PageUp");
  await expect(studio.button("Show me")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(lesson).toContainText("2 of 5");
});

test("three methods fit an old projector", async ({ studio, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await studio.example("Eight vertices");
  await studio.press("Method", "Compare the methods", "Next step", "Present");
  await expect(studio.button("Stop presenting")).toBeVisible();
  for (const name of ["Objective improvement", "Strategy improvement", "Value iteration"]) {
    await expect(page.getByRole("region", { name }).locator(".sentence")).toBeInViewport({ ratio: 0.99 });
  }
});

test("presenting obeys a clicker, and is large", async ({ studio, page }) => {
  await studio.press("Present");
  await page.keyboard.press("PageDown");
  await studio.shows({ values: ["2", "1"] });
  await page.keyboard.press("PageUp");
  await studio.shows({ values: ["0", "0"] });
  await expect.poll(() => studio.sentence.evaluate((text) => parseFloat(getComputedStyle(text).fontSize))).toBeGreaterThan(24);
  await page.keyboard.press("Escape");
  await expect(studio.button("Games")).toBeVisible();
});

test("embedded, only the board, the sentence and the step controls show", async ({ studio, page }) => {
  await studio.press("Next step", "Share", "Embed code");
  const code = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto("course.html");
  await page.evaluate((code) => (document.body.innerHTML = code), code);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-vertex=a]")).toHaveAttribute("data-value", "2");
  await expect(frame.getByRole("button")).toHaveText(["", "", "Play", "Next step", ""]);
  await expect(frame.locator("#step")).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator("iframe")).toHaveCSS("border-top-width", "0px");
});

test("steps move smoothly, unless reduced motion is set", async ({ studio, page }) => {
  const moving = () => studio.edge(1).locator("path").first().evaluate((path) => getComputedStyle(path).transitionDuration);
  expect(await moving()).not.toBe("0s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await moving()).toBe("0s");
});

test("the welcome stays until one has gone on from it, and then never comes back", async ({ studio, page }) => {
  await page.reload();
  await expect(studio.button("Take the first lesson")).toBeVisible();
  await studio.press("Next step", "Previous step");
  await page.reload();
  await studio.shows({ values: ["0", "0"] });
  await expect(page.getByText("Take the first lesson")).toHaveCount(0);
});

test("Figure 1's polytope is whole on a laptop's first screen, with the welcome and after it", async ({ studio, page }) => {
  await page.reload();
  await expect(studio.button("Take the first lesson")).toBeVisible();
  await expect(page.locator(".polytope .picture")).toBeInViewport({ ratio: 1 });
  await studio.press("Next step");
  await expect(page.locator(".polytope")).toBeInViewport({ ratio: 1 });
});
