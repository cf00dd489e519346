// The main paths through the page, in Firefox and in WebKit, which is Safari's engine.
import { expect as expectSoon, test } from "@playwright/test";
import { command } from "./studio.js";
import { DrivenBrowser, engines } from "./webdriver.js";

/** Each look at the page is a round trip through a driver, and a screenshot can take seconds. */
const expect = expectSoon.configure({ timeout: 20_000 });

/** All that these tests know of the page beyond its stable names and its keys. */
const controls = {
  /** The buttons to press, in order. */
  present: ["Present"],
  presenting: ".presenting",
  /** The field that opens on a new edge. */
  weight: ".editor input",
  /** A term of the glossary, in the step's sentence or elsewhere. */
  term: ".term[tabindex]",
};

const GAME = "discount 1/2\nmax p\nmin q\np -> q 3\np -> p 1\nq -> p -1\nq -> q 2\n";

/** The page in one browser, as a user handles it. */
class Visit {
  constructor(browser) {
    this.browser = browser;
  }

  /** Opens an address afresh, even if only its fragment differs from the last. */
  async open(url) {
    await this.browser.goto(new URL("course.html", url).href);
    await this.browser.goto(url);
    await expect.poll(() => this.count("#board [data-vertex]"), { timeout: 60_000 }).toBeGreaterThan(0);
    await this.browser.evaluate(() => {
      window.faults = [];
      for (const kind of ["error", "unhandledrejection", "securitypolicyviolation"]) addEventListener(kind, (event) => window.faults.push(`${kind}: ${event.message ?? event.reason ?? event.violatedDirective}`));
    });
  }

  count(selector) {
    return this.browser.evaluate((selector) => document.querySelectorAll(selector).length, selector);
  }

  box(selector) {
    return this.browser.evaluate((selector) => document.querySelector(selector).getBoundingClientRect().toJSON(), selector);
  }

  /** The middle of a vertex, and a point on its rim. */
  async grips(name) {
    const { x, y, width, height } = await this.box(`#board [data-vertex="${name}"]`);
    return { core: [x + width / 2, y + height / 2], rim: [x + width - 3, y + height / 2] };
  }

  async press(...names) {
    for (const name of names) {
      const find = (name) => [...document.querySelectorAll("button")].find((one) => (one.ariaLabel ?? one.textContent).trim() === name && one.offsetWidth > 0)?.getBoundingClientRect().toJSON();
      await expect.poll(() => this.browser.evaluate(find, name), { message: `the button ${name}` }).toBeTruthy();
      const { x, y, width, height } = await this.browser.evaluate(find, name);
      await this.browser.mouse([x + width / 2, y + height / 2], "down", "up");
    }
  }

  shows(values) {
    const shown = () => [...document.querySelectorAll("#board [data-vertex]")].map((vertex) => vertex.dataset.value);
    return expect.poll(() => this.browser.evaluate(shown)).toEqual(values);
  }

  /** How many pixels around an element have the colour of the highlight, in a screenshot. */
  async glow(selector) {
    const count = async (png, { x, y, width, height }) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height }).getContext("2d");
      context.fillStyle = getComputedStyle(document.body).getPropertyValue("--glow");
      context.fillRect(0, 0, 1, 1);
      const glow = context.getImageData(0, 0, 1, 1).data;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(...[x - 10, y - 10, width + 20, height + 20].map((length) => length * devicePixelRatio));
      let found = 0;
      for (let k = 0; k < data.length; k += 4) found += [0, 1, 2].every((part) => Math.abs(data[k + part] - glow[part]) < 35);
      return found;
    };
    return this.browser.evaluate(count, await this.browser.screenshot(), await this.box(selector));
  }
}

for (const [name, engine] of Object.entries(engines)) {
  test.describe(name, () => {
    test.skip(!engine.binary, `${name} or its driver could not be had`);
    let browser, visit;

    test.beforeAll(async () => {
      browser = await DrivenBrowser.start(engine);
      await browser.resize(1440, 900);
      visit = new Visit(browser);
    });
    test.afterAll(() => browser?.close());

    test.beforeEach(async ({ baseURL }) => {
      await browser.goto(`${baseURL}course.html`);
      await browser.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
      await visit.open(baseURL);
    });
    test.afterEach(async () => expect(await browser.evaluate(() => window.faults)).toEqual([]));

    test("the page loads with its fonts, and steps by button and by key", async () => {
      expect(await browser.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(Array(4).fill("loaded"));
      await visit.shows(["0", "0"]);
      await visit.press("Next step");
      await visit.shows(["2", "1"]);
      const underline = (term) => ["line", "style"].map((part) => getComputedStyle(document.querySelector(term)).getPropertyValue(`text-decoration-${part}`));
      expect(await browser.evaluate(underline, controls.term)).toEqual(["underline", "dotted"]);
      await browser.press("Home");
      await visit.shows(["0", "0"]);
    });

    test("pointing, selecting and the keyboard's cursor each light up the board", async () => {
      const [vertex, corner] = ['#board [data-vertex="a"]', [1, 1]];
      const isLit = (selector) => expect.poll(() => visit.glow(selector)).toBeGreaterThan(200);
      const isDark = () => expect.poll(() => visit.glow("#board")).toBeLessThan(20);
      await browser.mouse(corner);
      await isDark();
      const { core } = await visit.grips("a");
      await browser.mouse(core);
      await isLit(vertex);
      await browser.mouse(corner);
      await isDark();

      await browser.mouse(core, "down", "up", corner);
      await isLit(vertex);
      await browser.press("Escape");
      await isDark();

      await browser.evaluate(() => document.querySelector("#board").focus());
      await browser.press("ArrowUp");
      await expect.poll(() => visit.count("#board [data-edge].selected")).toBe(1);
      await isLit("#board [data-edge].selected");
    });

    test("a vertex and an edge are drawn, solved, and still there after a reload", async ({ baseURL }) => {
      const board = await visit.box("#board");
      await browser.mouse([board.x + board.width / 2, board.y + 0.85 * board.height], "down", "up", "down", "up");
      await expect.poll(() => visit.count('#board [data-vertex="c"]')).toBe(1);
      const [a, c] = [await visit.grips("a"), await visit.grips("c")];
      await browser.mouse(c.rim, "down", [c.rim[0] + 40, c.rim[1] - 40], a.core, "up");
      await expect.poll(() => visit.count(`${controls.weight}:focus`)).toBe(1);
      await browser.press(..."2/3", "Enter");
      await visit.press("Last step");
      await visit.shows(["2", "1", "5/3"]);
      await visit.open(baseURL);
      await visit.shows(["2", "1", "5/3"]);
    });

    test("a link opens in the single file, and steps as the command does", async ({ baseURL }) => {
      const { steps } = JSON.parse(command(GAME, "trace", "-", "--json"));
      const link = command(GAME, "convert", "-", "--to", "link").trim();
      await visit.open(`${baseURL}sharpedge.html${link.slice(link.indexOf("#"))}`);
      for (const { values } of steps) {
        await visit.shows(values);
        await browser.press("ArrowRight");
      }
    });

    test("Present is stepped with a clicker, and left", async () => {
      await visit.press(...controls.present);
      await expect.poll(() => visit.count(controls.presenting)).toBe(1);
      await browser.press("PageDown");
      await visit.shows(["2", "1"]);
      await browser.press("Escape");
      await expect.poll(() => visit.count(controls.presenting)).toBe(0);
    });
  });
}
