// Runs the built page in Chromium, and prints as JSON the stills that www/first-screen.js shows.
// usage: node capture-first-screen.mjs sharpedge.html
/* global mediaMatches */
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const { chromium } = createRequire(new URL("../../tests/browser/", import.meta.url))("@playwright/test");

/** The windows of common phones and tablets, and those of common desktops and projectors. */
const touchWindows = [[360, 660], [400, 670], [400, 820], [800, 360], [810, 1100], [1150, 760]];
const mouseWindows = [[700, 900], [980, 900], [1260, 600], [1260, 720], [1380, 620], [1500, 760], [1440, 900], [1900, 960], [2500, 1300]];
/** By how many pixels a window is changed, to see how the pictures follow it. */
const nudge = 8;
const number = /(-?\d+(?:\.\d+)?)/;

/** Runs in the page. Its markup once that has stopped changing, with the state of each control in it. */
async function settledMarkup({ width, height }) {
  const page = document.getElementById("page");
  for (let [last, stillFrames] = ["", 0]; stillFrames < 3; last = page.innerHTML) {
    await new Promise(requestAnimationFrame);
    // Yew breaks off long work, and goes on after a timeout.
    await new Promise((go) => setTimeout(go, 1));
    stillFrames = page.innerHTML === last && innerWidth === width && innerHeight === height ? stillFrames + 1 : 0;
  }
  const [copy, originals] = [page.cloneNode(true), page.querySelectorAll("*")];
  for (const [k, element] of copy.querySelectorAll("*").entries()) {
    const original = originals[k];
    if (element.matches("input:not([type=file])")) element.setAttribute("value", original.value);
    for (const state of ["checked", "selected"]) if (original[state]) element.setAttribute(state, "");
    if (original.style?.cssText) element.setAttribute("data-style", original.style.cssText);
    element.removeAttribute("style");
  }
  return copy.innerHTML;
}

/**
 * Writes each number that follows the window as `{{value left right up down}}`. Those four are its
 * slopes as the window grows narrower, wider, lower and higher, which `others` show in that order.
 */
function withSlopes(markup, others) {
  const pieces = markup.split(number);
  const slopes = others.map((other, way) => {
    const theirs = other?.split(number) ?? [];
    const isAlike = theirs.length === pieces.length && theirs.every((piece, k) => k % 2 || piece === pieces[k]);
    return pieces.map((value, k) => {
      const slope = isAlike && k % 2 ? (theirs[k] - value) / (way % 2 ? nudge : -nudge) : 0;
      // Nothing follows the window faster than its edge does. Such a number has jumped.
      return Math.abs(slope) <= 1.05 ? Number(slope.toPrecision(3)) : 0;
    });
  });
  return pieces.map((piece, k) => (slopes.some((way) => way[k]) ? `{{${piece} ${slopes.map((way) => way[k]).join(" ")}}}` : piece)).join("");
}

async function still(page, width, height) {
  const at = async ([right, down]) => {
    const size = { width: width + right * nudge, height: height + down * nudge };
    await page.setViewportSize(size);
    // Each picture is compared by itself, so that a change in one does not freeze the others.
    return (await page.evaluate(settledMarkup, size)).split(/(?=<\/?svg)/);
  };
  const others = [await at([-1, 0]), await at([1, 0]), await at([0, -1]), await at([0, 1])];
  const html = (await at([0, 0])).map((part, k) => withSlopes(part, others.map((other) => other[k]))).join("");
  return { width, height, media: await page.evaluate(() => mediaMatches()), html };
}

async function stillsOf(browser, { isFirstVisit, hasTouch }) {
  const page = await browser.newPage({ hasTouch });
  if (!isFirstVisit) await page.addInitScript(() => localStorage.setItem("sharpedge.visited", "1"));
  await page.goto(pathToFileURL(process.argv[2]).href);
  await page.locator("#board [data-vertex]").first().waitFor({ timeout: 120_000 });
  const stills = [];
  for (const [width, height] of hasTouch ? touchWindows : mouseWindows) stills.push({ isFirstVisit, ...(await still(page, width, height)) });
  return stills;
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const visitors = [true, false].flatMap((isFirstVisit) => [true, false].map((hasTouch) => ({ isFirstVisit, hasTouch })));
const stills = await Promise.all(visitors.map((visitor) => stillsOf(browser, visitor))).finally(() => browser.close());
// The JSON goes inside a script element, which these would end or confuse.
console.log(JSON.stringify(stills.flat()).replace(/<(?=!--|\/?script)/gi, "\\u003c"));
