import { expect, test } from "./studio.js";

// Max takes 1 now, or 1 for ever from the next move on. That is better once λ passes 1/2.
const PATIENCE = "discount 1/4\nmax a at 0 0\nmax b at 300 0\nmax c at 0 300\na -> c 1\na -> b 0\nb -> b 1\nc -> c 0\n";

/** The point at this share of a slider's length. */
async function along(slider, share) {
  const { x, y, width, height } = await slider.boundingBox();
  return [x + 8 + (width - 16) * share, y + height / 2];
}

async function openDiscount(studio, game) {
  await studio.type(game);
  await studio.press("Last step", /^Discount/);
  return studio.page.getByRole("slider", { name: "Slide the discount" });
}

test("dragging λ across a breakpoint flips the strategy, is saved at its end, and is one undo", async ({ studio, page }) => {
  const slider = await openDiscount(studio, PATIENCE);
  await studio.shows({ strategy: [0, 2, 3] });
  const [place, stored] = [await slider.boundingBox(), () => page.evaluate(() => Object.values(localStorage).join())];
  await page.mouse.move(...(await along(slider, 5 / 22)));
  await page.mouse.down();
  await page.mouse.move(...(await along(slider, 10 / 22)), { steps: 5 });
  await studio.shows({ strategy: [0, 2, 3], values: ["1", "20/11", "0"] });
  await page.mouse.move(...(await along(slider, 17 / 22)), { steps: 5 });
  await studio.shows({ strategy: [1, 2, 3], values: ["3", "4", "0"] });
  expect(await slider.boundingBox()).toEqual(place);
  expect(await stored()).toContain("discount 1/4");
  await page.mouse.up();
  await expect.poll(stored).toContain("discount 3/4");
  await expect(studio.button("Next step")).toBeDisabled();
  await studio.press("Undo");
  await expect(studio.text).toHaveValue(PATIENCE);
});

test("the keys slide a decimal λ in decimals, and do not step the run", async ({ studio, page }) => {
  const slider = await openDiscount(studio, PATIENCE.replace("1/4", "0.45"));
  await slider.focus();
  await page.keyboard.down("ArrowRight");
  await page.keyboard.down("ArrowRight");
  await page.keyboard.up("ArrowRight");
  await expect(slider).toHaveAttribute("aria-valuetext", "0.55");
  await studio.shows({ strategy: [1, 2, 3] });
  await page.keyboard.press("Control+z");
  await expect(studio.text).toHaveValue(/^discount 0.45\n/);
});

test("a weight is dragged in its inspector and by its label, and the polytope follows", async ({ studio, page }) => {
  await studio.press("Last step");
  const corner = page.locator(".polytope");
  const before = await corner.innerHTML();
  await page.mouse.click(...(await studio.onEdge(0)));
  const slider = page.locator(".editor").getByRole("slider");
  await page.mouse.move(...(await along(slider, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await along(slider, 0.8)), { steps: 4 });
  await studio.shows({ values: ["8", "4"] });
  expect(await corner.innerHTML()).not.toEqual(before);
  await page.mouse.up();
  await studio.press("Done");
  const { x, y, width, height } = await page.locator("#board .label text", { hasText: /^4$/ }).evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()).sort((a, b) => b.x - a.x)[0]);
  await studio.drag([x + width / 2, y + height / 2], [x + width / 2 - 24, y + height / 2]);
  await studio.shows({ values: ["4", "2"] });
  await studio.press("Undo", "Undo");
  await studio.shows({ values: ["2", "1"] });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags λ, as one undo", async ({ studio, page }) => {
    const slider = await openDiscount(studio, PATIENCE);
    await expect(slider).toBeInViewport({ ratio: 1 });
    const input = await page.context().newCDPSession(page);
    for (const [type, stop] of [["touchStart", 5], ["touchMove", 9], ["touchMove", 13], ["touchMove", 17]]) {
      const [x, y] = await along(slider, stop / 22);
      await input.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
    }
    await studio.shows({ strategy: [1, 2, 3], values: ["3", "4", "0"] });
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await studio.press("Undo");
    await expect(studio.text).toHaveValue(PATIENCE);
  });
});
