// Nothing that someone made is lost, and nothing false is shown. The rest of this is tested natively.
import { Studio, expect, test } from "./studio.js";

const SHOP = "discount 1/2\nmax shop at 0 0\nshop -> shop 1\n";
const games = (page) => page.getByRole("list", { name: "My games" }).getByRole("listitem");

test("a saved game has a picture and is renamed, and its file is saved only once", async ({ studio, page }) => {
  for (let times = 0; times < 3; times++) {
    await studio.open("shop.dpg", SHOP);
    await expect(studio.vertex("shop")).toBeVisible();
    await studio.example("Figure 1");
  }
  await studio.press("Games");
  await expect(games(page)).toHaveText([/^shop\.dpg1 vertex, λ = 1\/2/]);
  await expect(games(page).locator(".thumbnail circle")).toHaveCount(2);
  await studio.press("Rename");
  await page.keyboard.type("Week <3>\n");
  await page.reload();
  await studio.press("Games");
  await expect(games(page)).toContainText("Week <3>");
});

test("deleting a game from full storage saves the one on the board", async ({ studio, page }) => {
  await studio.open("long.dpg", `${SHOP}# ${"x".repeat(4000)}\n`);
  await expect(studio.vertex("shop")).toBeVisible();
  await studio.fillStorage();
  await studio.open("new.dpg", "max fresh\nfresh -> fresh 7 discount 0");
  await expect(page.locator(".unsaved")).toContainText("storage is full");
  page.once("dialog", (dialog) => dialog.accept());
  await studio.press("Games", "Delete");
  await expect(page.locator(".unsaved")).toHaveCount(0);
  await expect(games(page)).toHaveText([/^new\.dpg/]);
});

test("Ctrl+Z in the question for a discount leaves the game behind it alone", async ({ studio, page }) => {
  await studio.type(SHOP);
  await studio.open("walk.csv", "state,action,next,probability,reward\ns,go,s,1,1\n");
  const field = page.getByRole("alert").getByLabel("Discount");
  await field.pressSequentially("0.7");
  await page.keyboard.press("Control+z");
  await expect(field).not.toHaveValue("0.7");
  await expect(studio.text).toHaveValue(SHOP);
});

test("a lesson is still open after its tab was closed, and leaving it brings the game back", async ({ studio, page, context }) => {
  await studio.example("Not sharp");
  await studio.press("Learn", /What a discounted game is/, "Continue");
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("2 of");
  await page.goto("about:blank");
  const later = new Studio(await context.newPage());
  await later.page.goto("./");
  await expect(later.page.getByRole("region", { name: "Lesson" })).toContainText("2 of");
  await later.press("Leave the lesson");
  await expect(later.vertex("x")).toBeVisible();
});

test("of two dropped files, the second is named", async ({ studio, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    for (const name of ["one.dpg", "two.dpg"]) data.items.add(new File([text], name));
    return data;
  }, SHOP);
  await page.dispatchEvent("#board", "drop", { dataTransfer });
  await expect(studio.vertex("shop")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("two.dpg was left out");
});

test("a click beside a menu only closes it", async ({ studio, page }) => {
  await studio.press("Games", "Draw a new game", "Learn");
  await page.mouse.click(700, 600);
  await expect(page.locator(".sheet")).toHaveCount(0);
  await page.mouse.click(600, 500);
  await expect(page.locator("#board [data-vertex]")).toHaveCount(1);
});

test("in Present the sweep's table has its values", async ({ studio, page }) => {
  await studio.press("Method", "Solve for every λ", "Present");
  const cells = page.getByRole("region", { name: "The piece" }).locator("tbody tr").first().locator("td");
  await expect(cells.nth(1)).toBeVisible();
  await expect(cells.nth(1)).toContainText("λ");
});

test("the working is in view with the Text tab open", async ({ studio, page }) => {
  await studio.tab("Text");
  await studio.press("Why?");
  await page.getByText("Show the working").click();
  await expect(page.locator(".working table").first()).toBeInViewport({ ratio: 0.99 });
});

test("on a phone, picking Text shows the text", async ({ studio, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await studio.tab("Text");
  await expect(studio.text).toBeInViewport({ ratio: 0.7 });
  await expect(page.getByRole("tab", { name: "Text" })).toBeInViewport({ ratio: 0.9 });
});
