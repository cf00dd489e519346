// Measures the built page in Chromium, beside the native command. It asserts nothing.
// usage: node tests/browser/benchmark.js, after scripts/build and cargo build --release
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";

const inProject = (path) => new URL(`../../${path}`, import.meta.url);
const native = (...flags) => execFileSync(fileURLToPath(inProject("target/release/sharpedge")), flags, { encoding: "utf8", maxBuffer: 1 << 30, env: { RAYON_NUM_THREADS: "1" } });
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const loaded = readdirSync(inProject("dist")).filter((name) => name !== "sharpedge.html");
const bytes = loaded.reduce((sum, name) => sum + gzipSync(readFileSync(inProject(`dist/${name}`))).length, 0);
console.log(`first load: ${Math.round(bytes / 1000)} kB gzipped`);

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(inProject("dist/sharpedge.html").href);
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const folder = mkdtempSync(join(tmpdir(), "sharpedge-"));
/** From a disk: Playwright would decode a buffer on the page's own thread, which is being timed. */
const open = (text) => {
  const path = join(folder, `${text.length}.dpg`);
  writeFileSync(path, text);
  return page.locator("input[type=file]").setInputFiles(path);
};

/**
 * The median milliseconds from each event, after a pause, until its script, style and layout are
 * done, until the board is painted, and until the panel has followed and is painted too.
 */
const timeEvents = (events) =>
  page.evaluate(async (events) => {
    const board = document.querySelector("#board");
    const times = [];
    for (const [kind, init] of events) {
      await new Promise((go) => setTimeout(go, 450));
      const said = document.querySelector("#step").textContent;
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      if (kind === "input") Object.assign(document.querySelector(".slider"), init).dispatchEvent(new InputEvent(kind, { bubbles: true }));
      else board.dispatchEvent(new (kind === "keydown" ? KeyboardEvent : PointerEvent)(kind, { bubbles: true, pointerId: 1, ...init }));
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
      board.getBoundingClientRect();
      const laidOut = performance.now() - start;
      await new Promise((painted) => setTimeout(painted));
      const painted = performance.now() - start;
      while (kind === "keydown" && document.querySelector("#step").textContent === said) {
        await new Promise(requestAnimationFrame);
      }
      await new Promise((go) => setTimeout(go));
      times.push([laidOut, painted, performance.now() - start]);
    }
    return times;
  }, events).then((times) => [0, 1, 2].map((part) => median(times.map((time) => time[part])).toFixed(1)));

await open(native("generate", "--vertices", "50", "--successors", "3"));
await page.locator("[data-vertex=v49][data-value]").waitFor();
const step = await timeEvents(["ArrowRight", "ArrowLeft", "ArrowRight", "ArrowLeft"].flatMap((key) => Array(5).fill(["keydown", { key }])));
console.log(`a step on 50 vertices and 150 edges: laid out in ${step[0]} ms, painted in ${step[1]} ms, and its panel in ${step[2]} ms`);
const { x, y, width, height } = await page.locator("[data-vertex=v0]").boundingBox();
await page.mouse.move(x + width / 2, y + height / 2);
await page.mouse.down();
const drag = await timeEvents(Array.from({ length: 21 }, (_, k) => ["pointermove", { clientX: x + 20 + 3 * k, clientY: y, buttons: 1 }]));
await page.mouse.up();
console.log(`a move of a dragged vertex: laid out in ${drag[0]} ms, painted in ${drag[1]} ms`);

await open(native("generate", "--vertices", "12", "--successors", "3"));
await page.locator("[data-vertex=v49]").waitFor({ state: "detached" });
await press("Last step");
await page.getByRole("button", { name: /^Discount/ }).click();
const slide = await timeEvents(Array.from({ length: 21 }, (_, k) => ["input", { value: k + 1 }]));
console.log(`a move of λ's slider on 12 vertices and 36 edges: laid out in ${slide[0]} ms, painted in ${slide[1]} ms`);

/** Moves the slider in every frame, as a hand does: the median time to paint a move, and the moves in a second. */
const timeDrag = () =>
  page.evaluate(async () => {
    const [slider, times, began] = [document.querySelector(".slider"), [], performance.now()];
    for (let move = 0; move < 120; move++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      Object.assign(slider, { value: 1 + Math.abs((move % 40) - 20) }).dispatchEvent(new InputEvent("input", { bubbles: true }));
      await new Promise((painted) => setTimeout(painted));
      times.push(performance.now() - start);
    }
    return [times, performance.now() - began];
  }).then(([times, all]) => `painted in ${median(times).toFixed(1)} ms, ${Math.round((1000 * times.length) / all)} moves a second`);
console.log(`the same in a drag: ${await timeDrag()}`);
await page.keyboard.press("Escape");
await page.getByRole("tab", { name: "Polytope" }).click();
await page.getByRole("button", { name: /^Discount/ }).click();
console.log(`and with the polytope in view: ${await timeDrag()}`);
await page.keyboard.press("Escape");
await page.getByRole("tab", { name: "Inequations" }).click();

const longestTask = page.evaluate(() => new Promise((done) => {
  let [last, longest] = [performance.now(), 0];
  const timer = setInterval(() => {
    [longest, last] = [Math.max(longest, performance.now() - last), performance.now()];
    if (document.querySelector(".answers")) done((clearInterval(timer), longest));
  }, 10);
}));
await open(native("generate", "--vertices", "30000"));
console.log(`opening and solving 30,000 vertices: the longest pause is ${Math.round(await longestTask)} ms`);

const times = (csv) => new Map(csv.split("\n").map((line) => line.split(",")).filter((row) => row[1] === "time").map((row) => [row[2], Number(row[5])]));
await press("Experiments");
for (const family of ["2", "5-10", "10%"]) {
  const plan = { Successors: family, Vertices: "1000", "Games of each size": "10" };
  for (const [name, text] of Object.entries(plan)) await page.getByRole("textbox", { name }).fill(text);
  await press("Run");
  await page.getByText("Done.").waitFor({ timeout: 600_000 });
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save CSV")]);
  const inWasm = times(readFileSync(await download.path(), "utf8"));
  const natively = times(native("experiment", "--csv", "--successors", family, "--vertices", "1000", "--games", "10"));
  console.log(`wasm over native, ${family} successors:`, [...natively].map(([name, time]) => `${name} ${(inWasm.get(name) / time).toFixed(2)}`).join("; "));
}
await browser.close();
rmSync(folder, { recursive: true });
