import { expect, test } from "./studio.js";

test("Figure 1 is drawn with the pointer, and stepped there and back", async ({ studio, page }) => {
  await studio.press("Games", "Draw a new game", "Min");
  await page.mouse.click(650, 480);
  await studio.press("Max");
  await page.mouse.click(280, 480);
  const [a, b] = [await studio.grips("a"), await studio.grips("b")];
  await studio.drag(a.rim, [a.rim[0] + 60, 400], a.core);
  await studio.weigh("1\n");
  await studio.drag(b.rim, [b.rim[0] + 60, 400], b.core);
  await studio.weigh("\n");
  await studio.drag(b.rim, a.core);
  await studio.weigh("\n");

  const steps = [
    { values: ["0", "0"], offsets: ["1", "0", "0"], sharp: [1, 2], basis: [1, 2], strategy: [0, 1] },
    { values: ["2", "1"], offsets: ["0", "1/2", "0"], sharp: [0, 2], basis: [0, 2], strategy: [0, 1] },
    { values: ["2", "1"], offsets: ["0", "1/2", "0"], sharp: [0, 2], basis: [0, 2], strategy: [0, 2] },
  ];
  const tags = page.locator("#board text", { hasText: /^(enters|leaves|switched)$/ });
  await studio.shows({ ...steps[0], violated: [] });
  await expect(tags).toHaveCount(0);
  await studio.press("Next step");
  await studio.shows(steps[1]);
  await expect(tags).toHaveText(["enters", "leaves"]);
  await expect(studio.sentence).toContainText("falls from 1 to 1/2");
  await studio.press("Next step");
  await studio.shows(steps[2]);
  await expect(tags).toHaveText(["switched"]);
  await expect(page.getByRole("region", { name: "Solution" })).toContainText("The certificate holds");
  for (const step of [steps[1], steps[0]]) {
    await studio.press("Previous step");
    await studio.shows(step);
  }
});

test("a vertex is added to the opening example, and stepping goes on", async ({ studio, page }) => {
  await page.mouse.dblclick(460, 640);
  await expect(page.locator("#board")).toContainText("needs an edge out");
  await expect(studio.button("Next step")).toBeDisabled();
  await studio.drag((await studio.grips("c")).rim, (await studio.grips("a")).core);
  await studio.weigh("2/3\n");
  await expect(page.locator(".notice")).toContainText("so 3, not 2");
  await studio.press("Last step");
  await studio.shows({ values: ["2", "1", "5/3"] });
});

test("the text and the drawing follow each other, and undo takes both back", async ({ studio, page }) => {
  await studio.tab("Text");
  const original = await studio.text.inputValue();
  await page.mouse.click(...(await studio.grips("b")).core);
  await page.getByLabel("Name").fill("<b>&");
  await page.getByRole("group", { name: "Owner" }).getByRole("button", { name: "Min" }).click();
  await expect(studio.text).toHaveValue(/min <b>& at 0 0/);
  await expect(studio.vertex("<b>&").locator("text")).toHaveText("<b>&");
  await page.keyboard.press("Delete");
  await expect(studio.text).not.toHaveValue(/<b>/);

  await studio.text.fill("discount 0.9\nmax x\nx -> x 1/0");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("divides by zero");
  await expect(page.locator("#board")).toContainText("needs a number");
  await studio.press("Undo", "Undo", "Undo", "Undo");
  await expect(studio.text).toHaveValue(original);
});

test("one discount is set for all edges", async ({ studio, page }) => {
  await studio.example("two discounts");
  await studio.press(/^Discount/);
  await page.getByLabel("Discount of the game").fill("0.9");
  await studio.press("Use this one for all edges", "Last step");
  await studio.shows({ values: ["10", "9"], offsets: ["0", "9/10", "0"] });
});

test("the board pans, zooms and fits", async ({ studio, page }) => {
  const width = async () => (await studio.vertex("a").boundingBox()).width;
  const [before, size] = [await studio.grips("a"), await width()];
  await studio.drag([450, 680], [400, 650]);
  await expect.poll(async () => (await studio.grips("a")).core[0]).toBeCloseTo(before.core[0] - 50, 0);
  await page.mouse.wheel(0, 200);
  await expect.poll(width).toBeLessThan(size);
  await studio.press("Fit");
  await expect.poll(() => studio.grips("a")).toEqual(before);
});

test("a pen draws an edge", async ({ studio, page }) => {
  const input = await page.context().newCDPSession(page);
  const [a, b] = [await studio.grips("a"), await studio.grips("b")];
  for (const [type, [x, y]] of [["mousePressed", a.rim], ["mouseMoved", [b.core[0] + 90, b.core[1]]], ["mouseMoved", b.core], ["mouseReleased", b.core]]) {
    await input.send("Input.dispatchMouseEvent", { type, x, y, button: "left", clickCount: 1, pointerType: "pen" });
  }
  await expect(studio.edge(3)).toContainText("a → b");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("two fingers zoom the board, and not the page", async ({ studio, page }) => {
    const input = await page.context().newCDPSession(page);
    const width = async () => (await studio.vertex("a").boundingBox()).width;
    const before = await width();
    const fingers = (apart) => [-apart, apart].map((x, id) => ({ id, x: 195 + x, y: 240 }));
    for (const [type, touchPoints] of [["touchStart", fingers(40)], ["touchMove", fingers(60)], ["touchMove", fingers(80)], ["touchEnd", []]]) {
      await input.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect.poll(async () => (await width()) / before).toBeCloseTo(2, 1);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
  });

  test("a small one has every button and each verdict in view", async ({ studio, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    for (const part of [...["Games", "Method", "Share", "Min", /^Discount/, "Last step"].map((name) => studio.button(name)), studio.sentence]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    await studio.example("Eight vertices");
    await studio.press("Learn", /Quiz me/, "Skip", "Skip", "a → b");
    await expect(page.getByRole("region", { name: "Lesson" }).getByRole("status")).toBeInViewport({ ratio: 0.99 });
    await expect.poll(async () => (await studio.vertex("a").boundingBox()).width).toBeGreaterThan(20);
  });

  test("a long name pushes nothing off the screen", async ({ studio, page }) => {
    const name = "a_state_with_the_long_name_that_a_model_checker_gave_it";
    await studio.open("long.dpg", `discount 1/2\nmax ${name}\nmin b\n${name} -> b 1\nb -> b 2\nb -> ${name} 0`);
    await expect(page.locator(".panel")).toContainText(name);
    const rightmost = () => page.locator("main var").evaluateAll((names) => Math.max(...names.map((one) => one.getBoundingClientRect().right)));
    for (const [mode, sign] of [["Objective improvement", "Inequations"], ["Your move", "Moves"], ["Compare the methods", "Contrasts"]]) {
      await studio.press("Method", mode);
      await expect(page.getByText(sign, { exact: true }).first()).toBeVisible();
      expect(await rightmost()).toBeLessThanOrEqual(390);
    }
  });

  test("a finger draws a game and steps it", async ({ studio, page }) => {
    for (const name of ["Games", "Draw a new game"]) await studio.button(name).tap();
    await page.touchscreen.tap(110, 220);
    await page.touchscreen.tap(290, 220);
    await studio.button("Edge").tap();
    for (const [from, to, weight] of [["a", "a", "0"], ["a", "b", "0"], ["b", "b", "1"]]) {
      await page.touchscreen.tap(...(await studio.grips(from)).core);
      await page.touchscreen.tap(...(await studio.grips(to)).core);
      await studio.weigh(weight);
      await studio.button("Done").tap();
      await expect(page.locator(".editor")).toHaveCount(0);
    }
    await studio.button("Last step").tap();
    await studio.shows({ values: ["1", "2"] });
    for (const part of [page.locator("#board"), studio.sentence, studio.button("Next step")]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  });
});
