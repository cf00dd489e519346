// The page sets its words in its own fonts, and makes room for scripts that those lack.
import { expect, test } from "./studio.js";

/** The fonts that Chromium has really used for the elements, and whether each came with the page. */
async function fontsUsed(page, selector) {
  const tools = await page.context().newCDPSession(page);
  await tools.send("DOM.enable");
  await tools.send("CSS.enable");
  const { root } = await tools.send("DOM.getDocument");
  const { nodeIds } = await tools.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
  const answers = await Promise.all(nodeIds.map((nodeId) => tools.send("CSS.getPlatformFontsForNode", { nodeId })));
  return answers.flatMap(({ fonts }) => fonts);
}

for (const file of ["", "sharpedge.html"]) {
  test(`all words of /${file} are set in the page's own fonts`, async ({ studio, page }) => {
    await page.goto(`./${file}`);
    await studio.press("Next step");
    await studio.shows({ values: ["2", "1"] });
    const fonts = await fontsUsed(page, "#page :not(:has(code, kbd, textarea), code, code *, kbd, textarea)");
    expect(fonts.length).toBeGreaterThan(20);
    expect(fonts.filter((font) => !font.isCustomFont)).toEqual([]);
  });
}

test("MathML has italic letters, and brackets that stretch", async ({ studio }) => {
  const heights = await studio.page.evaluate(() => {
    document.body.insertAdjacentHTML("beforeend", '<math id="sample" display="block"><mo>(</mo><mfrac><mi>λ</mi><mi>x</mi></mfrac><mo>)</mo><mo>≈</mo></math>');
    return ["mo", "mfrac"].map((name) => document.querySelector(`#sample ${name}`).getBoundingClientRect().height);
  });
  expect(heights[0]).toBeGreaterThan(0.9 * heights[1]);
  const fonts = await fontsUsed(studio.page, "#sample :is(mi, mo)");
  expect(fonts.map((font) => font.isCustomFont)).toEqual(Array(5).fill(true));
});

test("a name in any script stays inside its vertex", async ({ studio, page }) => {
  const names = ["WWW", "mmm", "Łódź", "ψωφ", "дом", "ЖЩ", "中文", "بيت", "בית", "घर", "v₁₂"];
  await studio.open("names.dpg", ["discount 1/2", ...names.flatMap((name) => [`max "${name}"`, `"${name}" -> "${name}" 1`])].join("\n"));
  await expect(page.locator("#board [data-vertex] text")).toHaveCount(names.length);
  const tooWide = await page.locator("#board [data-vertex]").evaluateAll((vertices) =>
    vertices.filter((vertex) => vertex.querySelector("text").getBBox().width > vertex.querySelector(":not(title, text)").getBBox().width).map((vertex) => vertex.dataset.vertex));
  expect(tooWide).toEqual([]);
});

test("no field has text under 16 px, on which iOS would zoom", async ({ studio, page }) => {
  const sizes = await page.evaluate(() => {
    const rules = (list) => [...list].flatMap((rule) => [rule, ...rules(rule.cssRules ?? [])]);
    const ofFields = [...document.styleSheets].flatMap((sheet) => rules(sheet.cssRules)).filter((rule) => /\b(input|select|textarea)\b|\[type="(text|number)"\]/.test(rule.selectorText));
    return ofFields.map((rule) => [rule.selectorText, rule.style.cssText.match(/\bfont(?:-size)?: [^;]*?([\d.]+)px/)?.[1]]).filter(([, size]) => size);
  });
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.filter(([, size]) => size < 16)).toEqual([]);
  // A field that no rule names takes its size from what is around it.
  const inSmallPrint = await studio.sentence.evaluate((around) => {
    around.style.fontSize = "12px";
    return ["input", "select", "textarea"].map((name) => getComputedStyle(around.appendChild(document.createElement(name))).fontSize);
  });
  expect(inSmallPrint).toEqual(["16px", "16px", "16px"]);
});
