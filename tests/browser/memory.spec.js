// The wasm's memory never shrinks, so a leak of a few kilobytes for each action shows in its size.
import { command, expect, test } from "./studio.js";

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...given) => {
      const made = await instantiate(...given);
      window.wasmMemory = (made.instance ?? made).exports.memory;
      return made;
    };
  }));

/** A leak adds to the memory in every round. Without one it still grows now and then, as it fragments. */
async function expectFlat(page, round) {
  const sizes = [];
  for (let times = 0; times < 5; times++) {
    await round();
    sizes.push(await page.evaluate(() => window.wasmMemory.buffer.byteLength));
  }
  expect(new Set(sizes).size, `the sizes are ${sizes}`).toBeLessThanOrEqual(3);
  expect(sizes.at(-1) - sizes[0]).toBeLessThan(1.5e6);
}

async function open(studio, vertices) {
  await studio.open("game.dpg", command("", "generate", "--vertices", `${vertices}`, "--successors", "3"));
  await expect(studio.page.locator("#board [data-value]")).toHaveCount(vertices, { timeout: 30_000 });
}

test("the memory stays flat while an arrow key is held", async ({ studio, page }) => {
  test.slow();
  await open(studio, 30);
  const round = async () => {
    for (const key of ["ArrowRight", "ArrowLeft"]) {
      // Playwright repeats a key that is down already.
      for (let times = 0; times < 10; times++) await page.keyboard.down(key);
      await page.keyboard.up(key);
      await expect(studio.button("Previous step")).toBeEnabled({ enabled: key === "ArrowRight" });
    }
  };
  await expectFlat(page, round);
});

test("the memory stays flat while the discount's slider is dragged, and moved by keys", async ({ studio, page }) => {
  test.slow();
  await open(studio, 30);
  await studio.press("Last step", /^Discount/);
  const slider = page.getByRole("slider", { name: "Slide the discount" });
  const { x, y, width, height } = await slider.boundingBox();
  const round = async () => {
    await studio.drag(...[0.2, 0.5, 0.8].map((share) => [x + share * width, y + height / 2]));
    const dragged = await slider.inputValue();
    for (let times = 0; times < 8; times++) await page.keyboard.down("ArrowLeft");
    await page.keyboard.up("ArrowLeft");
    await expect(slider).not.toHaveValue(dragged);
  };
  await expectFlat(page, round);
});
