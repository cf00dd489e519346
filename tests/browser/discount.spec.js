// The discount left open: a step as functions of λ, and the sweep.
import AxeBuilder from "@axe-core/playwright";
import { command, expect, test } from "./studio.js";

const SURD = "discount λ\nmax a at 0 0\nmax b at 200 0\nmax c at 400 0\na -> a 1\na -> b 0\nb -> c 0\nc -> c 2\n";

/** @param {import("@playwright/test").Page} page */
const stacked = (page, /** @type {string} */ above, /** @type {string} */ below) =>
  page.locator("#board .label").locator(`text:text-is("${above}") + text:text-is("${below}")`);

test("one switch makes Figure 1 read as Section 3 does, and a link keeps it on", async ({ studio, page }) => {
  await studio.press("Next step");
  await (await studio.symbol()).check();
  const functions = page.getByRole("region", { name: "As functions of λ" });
  await expect(functions).toContainText(/1 − \(1 − λ\)·a \+ \(1 − λ\)·b\s=\sλ/);
  await expect(functions).toContainText("This basis is a corner for 0 ≤ λ < 1.");
  await expect(page.locator(".inequations")).toContainText("a ≤ 1 + λ·a");
  await expect(page.locator(".inequations td.offset").nth(1)).toHaveText(/^λ|0 sharp/);
  await expect(stacked(page, "1", "1 − λ")).toBeVisible();
  await studio.shows({ values: ["2", "1"] });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const link = await studio.link();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(stacked(page, "λ", "1 − λ")).toBeVisible();
  await (await studio.symbol()).uncheck();
  await expect(stacked(page, "λ", "1 − λ")).toHaveCount(0);
});

test("an open discount turns the switch on, and the page says at which number it steps", async ({ studio, page }) => {
  await studio.example("For any λ");
  await expect(page.getByRole("region", { name: "As functions of λ" })).toContainText(/steps are taken at λ\s=\s1\/2/);
  await (await studio.symbol()).uncheck();
  await expect(page.getByText("steps and numbers are those at λ = 1/2")).toBeVisible();
});

test("picking a piece of the sweep shows its strategies, and the chart exports", async ({ studio, page }) => {
  await studio.open("surd.dpg", SURD);
  await studio.press("Solve for every λ");
  const sweep = page.getByRole("region", { name: "The sweep" });
  await expect(sweep.locator(".breakpoint text")).toHaveText("√2/2 ≈ 0.707");
  await expect(studio.edge(0)).toContainText("chosen");

  await sweep.locator(".piece").last().click();
  await expect(studio.edge(1)).toContainText("chosen");
  await expect(studio.edge(0)).not.toContainText("chosen");
  await expect(stacked(page, "2λ²", "1 − λ")).toBeVisible();
  await expect(sweep.getByRole("columnheader", { name: "Mean payoff" })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await studio.press("Times 1 − λ");
  for (const [name, format] of [["SVG", "svg"], ["TikZ", "tikz"]]) {
    const file = String(await studio.download("Share", name));
    expect(file).toContain("value");
    expect(command(file, "sweep", "--to", format, "--page", page.url())).toBe(file);
  }

  await page.reload();
  await expect(sweep.getByRole("heading")).toContainText("√2/2 ≤ λ < 1");
  await page.keyboard.press("ArrowRight");
  await expect(sweep).toHaveCount(0);
  await expect(studio.sentence).toBeVisible();
});

test("a sweep can be cancelled, and asked for again", async ({ studio, page }) => {
  await studio.example("For any λ");
  // The worker is kept from answering, so that there is time to cancel.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => (Worker.prototype.postMessage = post);
  });
  await studio.press("Solve for every λ", "Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await studio.press("Back to the steps", "Solve for every λ");
  await expect(page.getByText("The same strategies are optimal for every λ.")).toBeVisible();
});
