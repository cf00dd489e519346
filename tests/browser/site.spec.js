// The site when its host, the network or the browser lets it down. Each test has a host of its own.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { test, expect } from "@playwright/test";
import { host, usual } from "./static-host.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("./static-host.js").Answer} Answer */

const inProject = (/** @type {string} */ path) => new URL(`../../${path}`, import.meta.url);
const never = () => new Promise(() => {});

/** What the host does now. @type {Answer} */
let answer;
/** @type {Awaited<ReturnType<typeof host>>} */
let site;

test.beforeEach(async () => {
  answer = usual;
  site = await host((name, response) => answer(name, response));
});
test.afterEach(() => site.close());

/** A host that is as usual, but for the wasm. @type {(fault: Answer) => Answer} */
const forWasm = (fault) => (name, response) => (name.includes(".wasm") ? fault(name, response) : usual(name));

async function expectBoard(/** @type {Page} */ page) {
  await expect(page.locator("#board [data-vertex]").first()).toBeVisible({ timeout: 20_000 });
  await expect(page.locator("#failure")).toBeHidden();
}

/** One heading is shown, and it is this one. */
function expectFailure(/** @type {Page} */ page, /** @type {string} */ heading) {
  return expect(page.getByRole("alert").getByRole("heading")).toHaveText([heading], { timeout: 20_000 });
}

/** A first visit, which leaves a copy behind. */
async function visit(/** @type {Page} */ page) {
  await page.goto(site.url);
  await expectBoard(page);
  await page.evaluate(() => navigator.serviceWorker.ready);
}

test.describe("a page that cannot start", () => {
  /** @type {[string, Answer, string][]} */
  const faults = [
    ["is missing", async () => 404, "The site did not send the program"],
    ["meets a busy host", async () => 503, "The site did not send the program"],
    ["is another page", async () => "<h1>Sign in to the Wi-Fi</h1>", "The program arrived damaged"],
    ["was uploaded in part", async (name) => readFileSync(inProject(`dist/${name}`)).subarray(0, 5000), "The program arrived damaged"],
    ["has wrong bytes", async (name) => readFileSync(inProject(`dist/${name}`)).fill("wrong", 5000, 5005), "The program arrived damaged"],
    ["breaks off", (_, response) => (response.write("\0asm", () => response.destroy()), never()), "The download broke off"],
    ["never comes", never, "Still loading…"],
  ];
  for (const [fault, faulty, heading] of faults) {
    test(`says so if the wasm ${fault}, and starts on another try`, async ({ page }) => {
      answer = forWasm(faulty);
      await page.goto(site.url);
      await expectFailure(page, heading);
      answer = usual;
      await page.getByRole("button", { name: "Try again" }).click();
      await expectBoard(page);
    });
  }

  test("starts by itself when a slow wasm arrives", async ({ page }) => {
    const said = expectFailure(page, "Still loading…");
    answer = forWasm((name) => said.then(() => usual(name)));
    await page.goto(site.url);
    await said;
    await expectBoard(page);
  });

  test("leads from index.html on a disk to the single file, with its link", async ({ page }) => {
    await page.goto(`${inProject("dist/index.html")}#kept`);
    await expectFailure(page, "This file needs a web server");
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    const link = page.getByRole("link", { name: "Open sharpedge.html" });
    await expect(link).toHaveAttribute("href", "sharpedge.html#kept");
    await link.click();
    await expectBoard(page);
  });

  test("names WebAssembly if the browser has none, or refuses ours", async ({ context }) => {
    for (const lack of ["delete window.WebAssembly", "delete window.DecompressionStream", "WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError('too new'))"]) {
      for (const name of ["", "sharpedge.html"]) {
        const page = await context.newPage();
        await page.addInitScript(lack);
        await page.goto(site.url + name);
        await expectFailure(page, "This browser cannot run sharpedge");
        await page.close();
      }
    }
  });
});

test.describe("after one visit", () => {
  /** @type {[string, Answer][]} */
  const faults = [
    ["answers 503", async () => 503],
    ["stalls", never],
    ["stalls halfway through the page", (_, response) => (response.writeHead(200, { "content-type": "text/html" }).write("<!doctype html>"), never())],
  ];
  for (const [fault, faulty] of faults) {
    test(`the page opens if the host ${fault}`, async ({ page }) => {
      await visit(page);
      answer = faulty;
      for (const name of ["index.html?from=course", ""]) {
        await page.goto(site.url + name);
        await expectBoard(page);
      }
    });
  }

  test("other pages of the host are left alone", async ({ page, context }) => {
    await visit(page);
    for (const name of ["notes.html", "week2/", "week2/index.html"]) {
      answer = async () => 503;
      const response = await page.goto(site.url + name);
      expect([response?.status(), response?.fromServiceWorker()]).toEqual([503, false]);
    }
    site.close();
    await expect((await context.newPage()).goto(`${site.url}notes.html`)).rejects.toThrow("ERR_CONNECTION_REFUSED");
    await page.goto(site.url);
    await expectBoard(page);
  });

  test("a release that changes only the styles reaches the copy", async ({ page }, { outputDir }) => {
    const [before, after] = ["", "body { --release: second; }\n"].map((css, k) => release(join(outputDir, `${k}`), css));
    const mark = () => page.evaluate(() => getComputedStyle(document.body).getPropertyValue("--release"));
    const copies = () => page.evaluate(() => caches.keys());
    answer = before;
    await visit(page);
    const [first] = await copies();
    expect(await mark()).toBe("");

    answer = after;
    await page.reload();
    expect(await mark()).toBe("second");
    await expect.poll(copies, { timeout: 20_000 }).toEqual([expect.not.stringContaining(first)]);

    site.close();
    await page.reload();
    await expectBoard(page);
    expect(await mark()).toBe("second");
  });
});

/**
 * Runs the build's last step in a folder, on the wasm and glue of dist/ and with more styles.
 * @returns {Answer} a host of that release
 */
function release(/** @type {string} */ folder, /** @type {string} */ css) {
  const stage = join(folder, "stage");
  mkdirSync(stage, { recursive: true });
  cpSync(inProject("www"), join(folder, "www"), { recursive: true });
  appendFileSync(join(folder, "www/styles/frame.css"), css);
  const wasm = readdirSync(inProject("dist")).find((name) => name.includes(".wasm"));
  const glue = readFileSync(inProject("dist/index.html"), "utf8").split('<script id="glue">')[1].split("</script>")[0];
  writeFileSync(join(stage, "sharpedge-page-0_bg.wasm"), gunzipSync(readFileSync(inProject(`dist/${wasm}`))));
  writeFileSync(join(stage, "sharpedge-page-0.js"), glue);
  writeFileSync(join(stage, "index.html"), readFileSync(inProject("index.html"), "utf8").replace(/<link data-trunk.*/, "<!-- scripts -->"));
  execFileSync("bash", [fileURLToPath(inProject("scripts/lib/finish-site.sh"))], { cwd: folder, env: { ...process.env, TRUNK_STAGING_DIR: stage, SHARPEDGE_FIRST_SCREEN: "no" } });
  return (name) => readFile(join(stage, name)).catch(() => null);
}
