import assert from "node:assert/strict";
import { test } from "node:test";

import { course } from "./course.js";
import { assertAlert, assertLoads, button, click, clickSize, openLink, verdict } from "./explore.js";
import { OFFLINE_FILE, becomes, eventually, newPage, visit } from "./harness.js";

const MANY = { bins: 450, items: "7x450,5x450" };

const fullPage = (copy) => copy.getByRole("link", { name: "Full page" });
const framed = (link) => (url) => `
  <script>addEventListener("message", ({ data }) => (window.reported = data))</script>
  <input aria-label="Notes">
  <iframe sandbox="allow-scripts" width="700" height="500" style="border:0" src="${url}index.html#embed=1&${link}"></iframe>`;

test("a sandboxed frame on another origin fits 700×500, reports its height, and leaves its host alone", async (t) => {
  const { page } = await course(t, framed("bins=4&items=6x2"));
  const [frame, entries] = [page.frameLocator("iframe"), await page.evaluate(() => history.length)];
  await clickSize(frame, 12);
  await assertLoads(frame, [18, 6, 0, 0]);
  await eventually(async () => {
    const { subject, height } = await page.evaluate(() => window.reported);
    assert.ok(subject === "lti.frameResize" && height > 400 && height <= 500, `${height}`);
  });
  assert.match(await fullPage(frame).getAttribute("href"), /#v=1&.*bins=4&items=6x2,12$/);

  await page.getByLabel("Notes").press("Home");
  await button(frame, "Step back").press("ArrowLeft");
  await assertLoads(frame, [6, 6, 0, 0]);
  assert.equal(await page.evaluate(() => history.length), entries);
});

test("a sandboxed frame shows the chosen panels, takes no edits if read-only, and has a worker", async (t) => {
  const { page } = await course(t, framed(`readonly=1&panels=budgets&${new URLSearchParams(MANY)}`));
  const frame = page.frameLocator("iframe");
  await verdict(frame, "yes");
  assert.equal(await frame.locator("[data-ruler], .step").count(), 0);
  assert.equal(page.workers().length, 1);
});

test("“Full page” opens a tab, or gives its address where a sandbox forbids that", async (t) => {
  const write = (url) => framed("bins=2&items=7")(url) + twoElements(url).replace(HOSTILE, "");
  const { page } = await course(t, write, { expected: /allow-popups/ });
  const frame = page.frameLocator("iframe");
  await fullPage(frame).click();
  assert.match(await frame.getByRole("alert").getByRole("textbox").inputValue(), /index\.html#v=1&n=1&bins=2&items=7$/);

  const [tab] = await Promise.all([page.waitForEvent("popup"), fullPage(page.locator("#a")).click()]);
  await assertLoads(tab, [6, 6, 0, 0]);
  assert.equal(await tab.evaluate(() => opener), null);
});

for (const [theme, colorScheme, paper] of [
  ["light", "dark", "rgb(255, 255, 255)"],
  ["dark", "light", "rgb(20, 22, 27)"],
]) {
  test(`theme=${theme} holds on a ${colorScheme} system, to the edge of the frame`, async (t) => {
    const write = (url) => `<iframe height="900" src="${url}#embed=1&theme=${theme}"></iframe>
      <script type="module" src="${url}embed.js"></script><bin-stretch theme="${theme}"></bin-stretch>`;
    const { page } = await course(t, write, { context: { colorScheme } });
    for (const copy of [page.frameLocator("iframe"), page.locator("bin-stretch")]) {
      const colours = await copy
        .locator(".app")
        .evaluate((app) => [app, app.parentNode].map((box) => getComputedStyle(box).backgroundColor));
      assert.deepEqual(colours, [paper, paper]);
    }
  });
}

test("a sandboxed frame whose server sends no CORS header says so", async (t) => {
  const { page } = await course(t, framed("bins=4"), { headers: {}, expected: /CORS|Failed to/ });
  await assertAlert(page.frameLocator("iframe"), "Access-Control-Allow-Origin");
});

const HOSTILE = `* { font: 40px/3 cursive !important; color: red !important; letter-spacing: 9px; text-transform: uppercase }
  svg, button, rect, .shelf { display: none !important } body { direction: rtl }`;

const twoElements = (url) => `<style>${HOSTILE}</style><p class="card">Week 3</p>
  <script>window.steps = []; addEventListener("step", ({ target, detail }) => steps.push([target.id, detail]))</script>
  <script type="module" src="${url}embed.js"></script>
  <bin-stretch id="a" bins="4" items="6x2,12x3" step="2">Not loaded</bin-stretch>
  <bin-stretch id="b" bins="2" items="7"></bin-stretch>`;

test("two elements from another origin are independent, and isolated from hostile styles", async (t) => {
  const { page } = await course(t, twoElements);
  const [a, b, address] = [page.locator("#a"), page.locator("#b"), page.url()];
  await clickSize(b, 4);
  await button(a, "Step forward").press("ArrowRight");
  await assertLoads(a, [18, 6, 0, 0]);
  await assertLoads(b, [7, 4]);
  const style = (element, ...names) =>
    element.evaluate((node, names) => names.map((name) => getComputedStyle(node)[name]), names);
  const inherited = await style(a.locator(".timeline"), "fontSize", "letterSpacing", "textTransform", "direction");
  assert.deepEqual(inherited, ["14px", "normal", "none", "ltr"]);
  assert.deepEqual(await style(page.getByText("Week 3"), "borderTopWidth"), ["0px"]);
  const steps = await page.evaluate(() => window.steps.slice(2));
  const told = steps.map(([id, { step, count, link }]) => [id, step, count, link.replace(/.*week-3/, "")]);
  assert.deepEqual(told, [
    ["b", 2, 2, "/index.html#v=1&n=2&bins=2&items=7,4"],
    ["a", 3, 5, "/index.html#v=1&n=5&step=3&bins=4&items=6x2,12x3"],
  ]);
  assert.equal(page.url(), address);
});

test("an element follows its attributes, survives a move, and leaves nothing running", async (t) => {
  const { page } = await course(t, twoElements);
  const a = page.locator("#a");
  const set = (attributes) =>
    a.evaluate((node, pairs) => pairs.forEach((pair) => node.setAttribute(...pair)), Object.entries(attributes));
  await assertLoads(a, [6, 6, 0, 0]);
  await set({ bins: 3, items: "5 5 7", step: 3 });
  await assertLoads(a, [5, 5, 7]);
  await clickSize(a, 8);
  await a.evaluate((node) => document.body.append(node));
  await assertLoads(a, [5, 5, 15]);
  await set({ items: "<img src=x>" });
  await assertAlert(a, "<img");

  await set({ ...MANY, panels: "budgets" });
  await verdict(a, "yes");
  await click(a, "Play");
  await becomes(() => page.workers().length, 1);
  await a.evaluate((node) => node.remove());
  await becomes(() => page.workers().length, 0);
  await assertLoads(page.locator("#b"), [7, 0]);
});

test("elements that are removed at once leave no worker behind", async (t) => {
  const { page } = await course(t, twoElements);
  await assertLoads(page.locator("#b"), [7, 0]);
  // Each element is removed after it has started its app. Yew has drawn the first ones by then, but not the later ones.
  const removed = await page.evaluateHandle(async () => {
    const elements = [];
    for (let count = 0; count < 40; count++) {
      const element = document.body.appendChild(document.createElement("bin-stretch"));
      element.setAttribute("level", "3,12");
      elements.push(element);
    }
    const start = (element) => new Promise((resolve) => element.addEventListener("step", resolve));
    await Promise.all(elements.map(start));
    for (const element of elements) element.remove();
    for (const element of elements) {
      await new Promise((resolve) => setTimeout(resolve));
      document.body.append(element);
      await new Promise((resolve) => setTimeout(resolve));
      element.remove();
    }
    return elements;
  });
  const countApps = (elements) => elements.filter((element) => element.shadowRoot.querySelector(".app")).length;
  await becomes(async () => [await removed.evaluate(countApps), page.workers().length], [0, 0]);
});

test("in a flex container the element has a width, and shrinks with the page", async (t) => {
  const write = (url) => `<script type="module" src="${url}embed.js"></script><body style="margin:0">
    <div style="display:flex"><bin-stretch></bin-stretch></div>
    <div style="display:flex;flex-direction:column;align-items:center"><div><bin-stretch></bin-stretch></div></div>`;
  const { page } = await course(t, write);
  const widths = () => page.locator(".app").evaluateAll((apps) => apps.map((app) => app.offsetWidth));
  await becomes(widths, [700, 700]);
  await page.setViewportSize({ width: 360, height: 700 });
  await becomes(widths, [360, 360]);
});

test("an element whose server sends no CORS header keeps its fallback text", async (t) => {
  const { page } = await course(t, twoElements, { headers: {}, expected: /CORS|Failed to/ });
  await page.getByText("Not loaded").waitFor();
});

test("an element whose files are missing says so", async (t) => {
  const { page } = await visit(t, "course.html", { routes: { "page_bg.wasm": () => ({ status: 404 }) }, expected: /404/ });
  await assertAlert(page.locator("bin-stretch"), "404");
});

test("the offline file runs from a disk, with its worker, and asks for nothing else", async (t) => {
  const { page } = await newPage(t, { offline: true });
  const asked = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || asked.push(request.url()));
  await page.goto(`${OFFLINE_FILE}#bins=4&items=6x2`);
  await clickSize(page, 12);
  await becomes(() => page.url(), /items=6x2,12$/);
  await page.reload();
  await assertLoads(page, [18, 6, 0, 0]);
  await openLink(page, "game=3,14,19");
  await page.getByText("Click a bin for it.").waitFor();
  assert.equal(page.workers().length, 1);
  assert.deepEqual([...new Set(asked)], [OFFLINE_FILE]);
});
