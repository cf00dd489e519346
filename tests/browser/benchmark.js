// Measures the built page in Chromium, beside the native command. It asserts nothing.
// usage: node tests/browser/benchmark.js [steps], after scripts/build and cargo build --release
// With `steps`, it stops after the times on 50 vertices. SHARPEDGE names another build of the command.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { Studio } from "./studio.js";

const inProject = (path) => new URL(`../../${path}`, import.meta.url);
const native = (...flags) => execFileSync(process.env.SHARPEDGE ?? fileURLToPath(inProject("target/release/sharpedge")), flags, { encoding: "utf8", maxBuffer: 1 << 30, env: { RAYON_NUM_THREADS: "1" } });
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const loaded = readdirSync(inProject("dist")).filter((name) => name !== "sharpedge.html");
const bytes = loaded.reduce((sum, name) => sum + gzipSync(readFileSync(inProject(`dist/${name}`))).length, 0);
console.log(`first load: ${Math.round(bytes / 1000)} kB gzipped`);

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
await page.goto(inProject("dist/sharpedge.html").href);
const press = (...names) => new Studio(page).press(...names);
const folder = mkdtempSync(join(tmpdir(), "sharpedge-"));
/** From a disk: Playwright would decode a buffer on the page's own thread, which is being timed. */
const open = (text) => {
  const path = join(folder, `${text.length}.dpg`);
  writeFileSync(path, text);
  return page.locator("input[type=file]").setInputFiles(path);
};

async function finish() {
  await browser.close();
  rmSync(folder, { recursive: true });
  process.exit();
}

const tools = await page.context().newCDPSession(page);
await tools.send("Performance.enable", { timeDomain: "threadTicks" });
/** The milliseconds for which the page's thread has had a processor. A busy machine changes them little. */
const busy = async () => 1000 * (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value;

/**
 * Runs in the page. Sends an event at the start of a frame, and gives the milliseconds until the
 * frame with the last change that it causes, anywhere on the page, has been painted.
 */
async function timeEvent([kind, init, selector]) {
  const target = document.querySelector(selector);
  let [painted, isChanged] = [0, false];
  const changes = new MutationObserver(() => (isChanged = true));
  changes.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  // A message that is posted during a frame arrives just after its paint.
  const { port1, port2 } = new MessageChannel();
  const afterPaint = () => new Promise((go) => ((port1.onmessage = go), port2.postMessage(0)));
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  if (kind === "input") Object.assign(target, init).dispatchEvent(new InputEvent(kind, { bubbles: true }));
  else target.dispatchEvent(new (kind === "keydown" ? KeyboardEvent : PointerEvent)(kind, { bubbles: true, pointerId: 1, ...init }));
  for (let quietFrames = 0; quietFrames < 4; ) {
    // Yew draws in microtasks, and the observer is told in one more.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    const paintsChange = isChanged;
    isChanged = false;
    await afterPaint();
    if (paintsChange) [painted, quietFrames] = [performance.now() - start, 0];
    else quietFrames++;
    await new Promise(requestAnimationFrame);
  }
  changes.disconnect();
  return painted;
}

/** Prints the median and the longest time of the events, and the median of their processor time. */
async function report(what, events) {
  const [times, costs] = [[], []];
  for (const event of events) {
    const before = await busy();
    times.push(await page.evaluate(timeEvent, event));
    costs.push((await busy()) - before);
    // The motion of one step ends before the next begins.
    await page.waitForTimeout(450);
  }
  console.log(`${what}: ${median(times).toFixed(0)} ms, at most ${Math.max(...times).toFixed(0)}; processor ${median(costs).toFixed(0)} ms`);
}

await open(native("generate", "--vertices", "50", "--successors", "3"));
await page.locator("#board [data-vertex=v49][data-value]").waitFor();
const last = Number(await page.getByRole("slider", { name: "Timeline" }).getAttribute("max"));
console.log(`until the whole page is painted, on 50 vertices, 150 edges and ${last} steps:`);
await report("  a step", ["ArrowRight", "ArrowLeft"].flatMap((key) => Array(Math.min(last, 12)).fill(["keydown", { key }, "body"])));
const far = Array.from({ length: 21 }, (_, k) => Math.round(last * ((0.618 * (k + 1)) % 1)));
await report("  a jump", far.map((value) => ["input", { value }, "[aria-label=Timeline]"]));
await page.keyboard.press("Home");
await page.waitForTimeout(600);
const { x, y, width, height } = await page.locator("#board [data-vertex=v0]").boundingBox();
await page.mouse.move(x + width / 2, y + height / 2);
await page.mouse.down();
await report("  a move of a dragged vertex", Array.from({ length: 21 }, (_, k) => ["pointermove", { clientX: x + 20 + 3 * k, clientY: y, buttons: 1 }, "#board"]));
await page.mouse.up();
if (process.argv[2] === "steps") await finish();

await open(native("generate", "--vertices", "12", "--successors", "3"));
await page.locator("#board [data-vertex=v49]").waitFor({ state: "detached" });
await press("Last step");
await page.getByRole("button", { name: /^Discount/ }).click();
await report("a move of λ's slider on 12 vertices and 36 edges", Array.from({ length: 21 }, (_, k) => ["input", { value: k + 1 }, ".slider"]));
await page.keyboard.press("Escape");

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
await press("Method", "Experiments");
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
await finish();
