import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { assertShows, button, choose as fromMenu, linkOf } from "./explore.js";
import { eventually, visit } from "./harness.js";

const menu = (page, name) => page.getByRole("combobox", { name, exact: true });
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const assertRead = (page, items) => page.locator("strong").getByText(items, { exact: true }).waitFor();

/** The button is disabled while a newer reading is on its way. */
const packThem = (page) => page.getByRole("button", { name: "Pack these items", disabled: false }).click();

const point = (page) => page.getByRole("button", { name: "Point at the numbers" }).click();
const number = (page, name) => page.getByRole("button", { name, exact: true });

async function choose(page, name, content) {
  if (!(await page.getByRole("dialog").isVisible())) await fromMenu(page, "Open a file…");
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

test("a CSV file gets a preview, in which its column and its capacity can be corrected", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7");
  await choose(page, "files.csv", "name;size;days\na;700,5;3\nb;1250;4\nc;300;9\n");
  await assertRead(page, "3 items: 700.5, 1250, 300");
  await point(page);
  await menu(page, "Numbers look like").selectOption("1234,5");
  await menu(page, "The items come").selectOption("one to a line");
  await menu(page, "The size is").selectOption("number 2 of the line");
  await assertRead(page, "3 items: 3, 4, 9");
  await page.getByRole("dialog").getByRole("textbox", { name: "Capacity" }).fill("10");
  await packThem(page);
  await assertShows(page, { bins: 2, capacity: 10, items: [3, 4, 9] });
  await button(page, "Undo").click();
  await assertShows(page, { bins: 2, items: [7] });
});

test("of several readings none is packed until the user has chosen", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "jobs.txt", "2\n3\n9\n5\n7\n");
  await page.getByText("Which is meant?").waitFor();
  assert.equal(await button(page, "Pack these items").count(), 0);
  await page.getByRole("button", { name: "First the number of bins and count" }).click();
  await packThem(page);
  await assertShows(page, { bins: 2, items: [9, 5, 7] });
});

test("on a phone, taps give numbers their roles, and no correction undoes another", async (t) => {
  const { page } = await visit(t, "#bins=2", { context: { viewport: { width: 360, height: 720 }, hasTouch: true } });
  await choose(page, "odd.txt", "Lot 1987: 7 trucks of 21 t.\nLoads 9 and 5, not 99, then 14.\nBest known: 2");
  await point(page);
  for (const name of ["9, a size", "14, a size", "Capacity", "21, not used", "Bins", "7, not used"]) await number(page, name).tap();
  await page.getByRole("alert").getByText("“99”").waitFor();
  for (const name of ["Leave out", "99, a size"]) await number(page, name).tap();
  await assertRead(page, "3 items: 9, 5, 14");
  assert.ok(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth));
  await packThem(page);
  await assertShows(page, { bins: 7, capacity: 21, items: [9, 5, 14] });
});

test("a part of the text is selected by dragging, or by keyboard", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "cuts.txt", "Order 88 (v. 3): 5 by 2, 7 by 1, 4 by 3; paid 120");
  await point(page);
  const [from, to] = [await number(page, "5, a size").boundingBox(), await number(page, "1, a size").boundingBox()];
  await page.mouse.move(from.x + 1, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width - 3, to.y + to.height / 2, { steps: 4 });
  await page.mouse.up();
  await menu(page, "The items come").selectOption("as pairs: size, count");
  await assertRead(page, "3 items: 5, 5, 7");

  await number(page, "Last number").press("Enter");
  await number(page, "88, not used").focus();
  for (const key of ["End", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await assertRead(page, "6 items: 5, 5, 7, 4, 4, 4");
});

test("a long file is pointed at page by page", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await choose(page, "long.txt", `${"5 and ".repeat(3000)}7, so OPT is 1251`);
  await point(page);
  for (const name of ["End", "Last number", "7, a size"]) await number(page, name).click();
  await page.locator("strong").getByText(/^3,?001 items/).waitFor();
});

test("the code for workbooks is fetched only when one is opened", async (t) => {
  const { page } = await visit(t, "#bins=2");
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await choose(page, "plain.txt", "4.5\n7\n");
  await assertRead(page, "2 items: 4.5, 7");
  const early = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.ok(![...early, ...fetched].some((url) => url.includes("workbook")));
  for (const [name, sheet, items] of [
    ["parts.xlsx", "Parts", "4 items: 4.5, 4.5, 7, 0.3"],
    ["parts.ods", "Jobs", "2 items: 370, 105"],
  ]) {
    await choose(page, name, fixture(`workbooks/${name}`));
    await page.getByText("Which is meant?").waitFor();
    await page.getByRole("button", { name: `Sheet “${sheet}”` }).click();
    await assertRead(page, items);
  }
  assert.equal(fetched.filter((url) => url.includes("workbook_bg.wasm")).length, 1);
});

test("a reader that does not load says so, and is tried again", async (t) => {
  let status = 404;
  const { page, errors } = await visit(t, "#bins=2", { routes: { "work_bg.wasm": () => status && { status } } });
  await choose(page, "plain.txt", "4.5\n7\n");
  await page.getByRole("alert").getByText("did not load").waitFor();
  status = errors.length = 0;
  await choose(page, "plain.txt", "4.5\n7\n");
  await assertRead(page, "2 items: 4.5, 7");
});

test("a file can be dropped, and cells can be pasted, anywhere on the page", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await button(page, "More").evaluate((target) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["3\n100\n60\n50\n40\n"], "bpplib.txt"));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await packThem(page);
  await assertShows(page, { bins: 2, capacity: 100, items: [60, 50, 40] });

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "size\tcount\r\n4.5\t2\r\n7\t1\r\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await packThem(page);
  await eventually(() => assert.equal(linkOf(page).items, "4.5x2,7"));
});

test("sizes can be typed into the dialog key by key", async (t) => {
  const { page } = await visit(t, "#bins=2");
  await fromMenu(page, "Open a file…");
  await page.getByLabel("Or paste sizes").click();
  await page.keyboard.type("4.5");
  await assertRead(page, "1 item: 4.5");
  await page.keyboard.type(" 7");
  await assertRead(page, "2 items: 4.5, 7");
});

test("a file that cannot be used is told why, and nothing is lost", async (t) => {
  const { page } = await visit(t, "#bins=2&items=7");
  const refusals = [
    ["damaged.xlsx", "PK\x03\x04\x14\x00\x06\x00[Content_Types].xml xl/workbook.xml", "CSV"],
    ["typo.txt", "4\n5\n6.o\n7\n", "6.o"],
    ["large.txt", "1\n".repeat(17 * 2 ** 20), "32 MB"],
  ];
  for (const [name, content, cause] of refusals) {
    await choose(page, name, content);
    await page.getByRole("alert").getByText(cause).waitFor();
  }
  await page.keyboard.press("Escape");
  await assertShows(page, { bins: 2, items: [7] });
});

test("markup in a file's name or its cells stays text", async (t) => {
  const { page } = await visit(t);
  const markup = "<img src=x onerror=alert(1)>";
  await choose(page, `${markup}.csv`, `${markup},size\n${markup},4\n</table>,5\n`);
  await page.getByRole("heading", { name: `How ${markup}.csv was read` }).waitFor();
  await point(page);
  await page.locator("pre").getByText("</table>").waitFor();
  assert.equal(await page.locator("img").count(), 0);
});
