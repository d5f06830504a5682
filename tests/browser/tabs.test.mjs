// Many tests open a link in a second page, and would prove nothing if it could see what the first had stored.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addressHas, addressOf, copiedLink, MERTON, open, premiums, withBank } from "./support.mjs";

test("a page that a test opens finds nothing of another's, and a second tab of its own does", async (t) => {
  const author = await withBank(t, { settings: MERTON });
  const answer = await premiums(author);
  await addressHas(author, "debt=100000");
  const link = await copiedLink(author);
  await author.evaluate(() => localStorage.setItem("mark", "left"));
  const mark = (page) => page.evaluate(() => localStorage.getItem("mark"));

  for (const stranger of [await open(t), await open(t, "", { from: link })]) {
    assert.equal(await mark(stranger), null);
    assert.notEqual(new URL(stranger.url()).origin, new URL(link).origin);
  }

  const tab = await author.context().newPage();
  await tab.goto(addressOf(author));
  assert.equal(await mark(tab), "left");
  assert.deepEqual(await premiums(tab), answer);
});
