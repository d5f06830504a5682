// Gives each test a tab on a copy of the site that the browser has never seen.
//
// A new browser profile for each test would compile the modules anew each time, and run its first fits unoptimised.
// So the tests share a process, and each has a host name of its own. Storage, caches and the service worker all belong
// to the host name, so no test finds anything of another's.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { launchChromium } from "../../scripts/lib/browser.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { root } from "../../scripts/lib/shell.mjs";

export const dist = join(root, "dist");

const PERMISSIONS = ["clipboard-read", "clipboard-write"];
const WIDE = { width: 1360, height: 900 };

let browser;
let server;
const hostedAddresses = [];
const sharedProfiles = new Map();

before(async () => {
  server = await serve(dist, { prefix: "/some/sub-path/" });
  browser = await launchChromium(["--process-per-site"]);
});

after(async () => {
  await browser?.close();
  server?.close();
});

/** An address of the hosted site that has not been used before. */
export function newAddress() {
  const address = server.url.replace("localhost", `test-${hostedAddresses.length}.backstop.localhost`);
  hostedAddresses.push(address);
  return address;
}

const hostedAddressIn = (link) => hostedAddresses.find((address) => link.startsWith(address));

/** A link to the hosted site as it would reach someone who has never been there, and any other link as it is. */
export function forNewcomer(link) {
  const address = hostedAddressIn(link);
  return address ? newAddress() + link.slice(address.length) : link;
}

/** A profile with one tab that holds the compiled modules, since the browser drops them when no page does. */
async function warmProfile(options) {
  const profile = await browser.newContext({ permissions: PERMISSIONS, viewport: WIDE, ...options });
  const keeper = await profile.newPage();
  const modules = readdirSync(dist).filter((name) => name.endsWith(".wasm"));
  await keeper.goto(`${newAddress()}service-worker.js`);
  await keeper.evaluate(async (names) => {
    const compiled = async (name) => WebAssembly.compile(await (await fetch(name)).arrayBuffer());
    window.modules = await Promise.all(names.map(compiled));
  }, modules);
  return { profile, keeper };
}

/**
 * A blank tab in which to open `link`, and a function that closes it with any that were opened beside it.
 * Only the hosted site has host names to keep tests apart, so any other link gets a profile of its own. So does a test
 * that watches its whole profile, where the service workers of earlier tests may still be at work.
 */
export async function newTab(link, { viewport = WIDE, hasOwnProfile = false, ...options }) {
  if (hasOwnProfile || !hostedAddressIn(link)) {
    const profile = await browser.newContext({ permissions: PERMISSIONS, viewport, ...options });
    return { page: await profile.newPage(), close: () => profile.close() };
  }

  const key = JSON.stringify(options);
  if (!sharedProfiles.has(key)) sharedProfiles.set(key, await warmProfile(options));
  const { profile, keeper } = sharedProfiles.get(key);
  const page = await profile.newPage();
  await page.setViewportSize(viewport);
  const close = () => Promise.all(profile.pages().map((tab) => tab !== keeper && tab.close()));
  return { page, close };
}
