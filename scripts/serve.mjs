// Serves dist/ on the port in PORT, or 8080, or any that is free.

import { join } from "node:path";
import { serve } from "./lib/server.mjs";
import { root } from "./lib/shell.mjs";

const dist = join(root, "dist");
const { url } = await serve(dist, { port: Number(process.env.PORT ?? 8080) }).catch(() => serve(dist));
console.log(`\nBackstop is at ${url} (Ctrl+C stops it)`);
