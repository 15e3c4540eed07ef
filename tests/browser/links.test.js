import assert from "node:assert/strict";
import { test } from "node:test";

import { assertKey, assertShows, click, clickSize, linkOf, openLink } from "./explore.js";
import { visit } from "./harness.js";

const BAD_LINKS = [
  ["#bins=4&items=6,abc", /Item 2 \(“abc”\) is not a number/],
  ["#bins=4&items=13", /Item 1 .* above the capacity of 12/],
  ["#bins=0&items=1", /number of bins must be/],
  ["#items=1,2", /not “bins”/],
  ["#v=2&bins=4", /version 2/],
  ["#bins=4&n=5&items=6,6", /cut short/],
  ["#v=1&start&tab=play&level=2,12&rule=fn%20pl", /cut short/],
  ["#long", /too many for a link/],
  ["#bins=4&items=1x99999999999", /too many items/],
  ["#bins=4&items=<b>6</b>", /“<b>6<\/b>”/],
];

for (const [link, message] of BAD_LINKS) {
  test(`${link} gets a message, on a page that still works`, async (t) => {
    const { page } = await visit(t, link);
    assert.match(await page.getByRole("alert").innerText(), message);
    await click(page, "Clear");
    await clickSize(page, 7);
    await assertKey(page, "items", "7");
    await assertShows(page, { bins: Number(linkOf(page).bins), items: [7] });
    assert.equal(await page.getByRole("alert").count(), 0);
  });
}

test("editing the address changes the page, and a bad edit leaves it as it was", async (t) => {
  const { page } = await visit(t, "#bins=4&items=6x2,12x3");
  await assertShows(page, { bins: 4, items: "6x2,12x3" });
  await openLink(page, "bins=3&capacity=10&items=9%2F2%2C7%2C1&step=2&unknown=key");
  const edited = { bins: 3, capacity: 10, items: "4.5,7" };
  await assertShows(page, edited);
  await openLink(page, "bins=3&items=-1");
  assert.match(await page.getByRole("alert").innerText(), /Item 1 .* is negative/);
  await assertShows(page, edited);
});

for (const before of [1, 2500]) {
  test(`a reload keeps item ${before + 1}, which came just before it`, async (t) => {
    const { page } = await visit(t, `#bins=8&items=0.01x${before}`);
    await assertKey(page, "n", String(before));
    const [address, reloaded] = [page.url(), page.waitForEvent("load")];
    const left = await page.evaluate(async () => {
      // As on a busy machine: Yew finds that it has drawn for long, and leaves its effects to a timer, which is late.
      let now = Date.now();
      Date.now = () => (now += 100);
      window.setTimeout = () => 0;
      document.querySelector("[data-ruler]").dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: 0 }));
      await new Promise(requestAnimationFrame);
      const { href } = location;
      location.reload();
      return href;
    });
    assert.equal(left, address);
    await reloaded;
    await assertShows(page, { bins: 8, items: `0.01x${before},0.5` });
  });
}

test("a reload keeps an item whose address is written while the reload begins", async (t) => {
  const { page } = await visit(t, "#v=1&n=1&bins=4&items=5");
  await assertShows(page, { bins: 4, items: "5" });
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (...state) => {
      if (state[2].includes("0.5")) {
        console.log("writing");
        for (const end = Date.now() + 500; Date.now() < end;);
      }
      replace(...state);
    };
  });
  const writing = page.waitForEvent("console");
  await page.locator("[data-ruler]").evaluate((shelf) => shelf.click());
  await writing;
  await page.reload();
  await assertShows(page, { bins: 4, items: "5,0.5" });
});

test("a link opens its own state, whatever was left unwritten there", async (t) => {
  const { page, url } = await visit(t, "#v=1&bins=8&n=2500&items=0.01x2500");
  const link = page.url();
  await clickSize(page, 7);
  await page.goto(`${url}icon.svg`);
  await page.goto(link);
  await assertShows(page, { bins: 8, items: "0.01x2500" });
});

test("a link whose first load fails still opens after a reload, and not the tab's earlier items", async (t) => {
  const { page, url } = await visit(t, "#bins=3&items=5");
  await assertShows(page, { bins: 3, items: "5" });
  await page.goto(`${url}icon.svg`);
  const isPage = ({ href }) => href.split("#")[0] === url;
  await page.route(isPage, (route) => route.fulfill({ contentType: "text/html", body: "Try again later." }), {
    times: 1,
  });
  await page.goto(`${url}#bins=4&items=6,7`);
  await page.getByText("Try again later.").waitFor();
  await page.reload();
  await assertShows(page, { bins: 4, items: "6,7" });
});

test("the worker knows which sizes were rounded", async (t) => {
  // Their sum is over the capacity, though the sum of the rounded sizes is not.
  const { page } = await visit(t, "#bins=1&capacity=1e-30&items=5.000019e-31,4.999999e-31");
  const settled = page.locator("[data-verdict]:not([data-verdict=pending])");
  assert.notEqual(await settled.getAttribute("data-verdict"), "yes");
});
