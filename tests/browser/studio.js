// The page as a user handles it. Any error in the console, or request to another host, fails a test.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };

export class Studio {
  constructor(page) {
    this.page = page;
    this.sentence = page.locator("#step");
    this.text = page.getByRole("textbox", { name: "Game text" });
  }

  /** "Method" stands for the menu that names what is running. */
  button(name) {
    if (name === "Method") return this.button(/^Method:/);
    return this.page.getByRole("button", { name, exact: typeof name === "string" }).first();
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  async tab(name) {
    const tab = this.page.getByRole("tab", { name });
    await this.page.getByRole("tab").first().waitFor();
    if (await tab.count()) await tab.click();
    else await this.press("More", name);
  }

  /** Chooses a setting of the run, and closes its menu. */
  async set(name) {
    await this.press("Method", name);
    await this.page.keyboard.press("Escape");
  }

  /** The switch "λ as a symbol", which the button λ opens. */
  async symbol() {
    const control = this.page.getByRole("switch", { name: "λ as a symbol" });
    if (!(await control.count())) await this.press(/^Discount/);
    return control;
  }

  async type(game) {
    await this.tab("Text");
    await this.text.fill(game);
  }

  async example(title) {
    await this.press("Games");
    await this.page.locator(".item", { hasText: title }).first().click();
  }

  open(name, contents) {
    return this.page.locator("input[type=file]").last().setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  }

  /** The bytes of the file that these buttons download. */
  async download(...names) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(...names)]);
    return readFileSync(await download.path());
  }

  async link() {
    await this.press("Share", "Copy link");
    return this.page.getByRole("textbox", { name: "Link" }).inputValue();
  }

  vertex(name) {
    return this.page.locator(`#board [data-vertex=${JSON.stringify(name)}]`);
  }

  edge(number) {
    return this.page.locator(`#board [data-edge="${number}"]`);
  }

  /** The middle of a vertex, and a point on its rim. */
  async grips(name) {
    const { x, y, width, height } = await this.vertex(name).boundingBox();
    return { core: [x + width / 2, y + height / 2], rim: [x + width - 1, y + height / 2] };
  }

  /** A point on an edge's line. */
  onEdge(number) {
    return this.edge(number).locator("path").first().evaluate((path) => {
      const { x, y } = path.getPointAtLength(path.getTotalLength() * 0.4).matrixTransform(path.getScreenCTM());
      return [x, y];
    });
  }

  async drag(start, ...rest) {
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    for (const point of rest) await this.page.mouse.move(...point, { steps: 4 });
    await this.page.mouse.up();
  }

  /** Yew breaks off its work after 16 ms by the clock. From now on it always does, for so long. */
  slowDown(pause) {
    return this.page.evaluate((pause) => {
      const [wait, clock] = [setTimeout, { now: Date.now() }];
      Date.now = () => (clock.now += 20);
      window.setTimeout = (then, asked) => wait(then, asked || pause);
    }, pause);
  }

  /** Leaves no room in the browser's storage. */
  fillStorage() {
    return this.page.evaluate(() => {
      for (let size = 1 << 22, key = 0; size >= 1; ) {
        try {
          localStorage.setItem(`filler ${key++}`, "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
  }

  /** Types a new edge's weight, once its editor is there for it. */
  async weigh(keys) {
    await expect(this.page.getByLabel("Weight")).toBeFocused();
    await this.page.keyboard.type(keys);
  }

  /** What the board shows: the values, the offsets, and the edges that have each class. */
  board() {
    return this.page.locator("#board").evaluate((board) => {
      const all = (selector) => [...board.querySelectorAll(selector)];
      const edges = (name) => all(`[data-edge].${name}`).map((edge) => Number(edge.dataset.edge));
      return {
        values: all("[data-vertex]").map((vertex) => vertex.dataset.value),
        offsets: all("[data-edge]").map((edge) => edge.dataset.offset),
        ...Object.fromEntries(["sharp", "basis", "strategy", "violated"].map((name) => [name, edges(name)])),
      };
    });
  }

  shows(expected) {
    return expect.poll(() => this.board()).toMatchObject(expected);
  }
}

/** What the command prints for a game. `cargo test` has built it. */
export function command(game, ...flags) {
  const target = resolve(fileURLToPath(new URL("../..", import.meta.url)), process.env.CARGO_TARGET_DIR ?? "target");
  return execFileSync(`${target}/debug/sharpedge`, flags, { input: game, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

export const test = base.extend({
  studio: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (/^(http|ws)/.test(url) && !url.startsWith(baseURL)) faults.push(`requested ${url}`);
    });
    await page.goto("./");
    await page.locator("#board [data-vertex]").first().waitFor();
    await use(new Studio(page));
    expect(faults).toEqual([]);
  },
});
