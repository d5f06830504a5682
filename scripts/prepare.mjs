// Builds what the npm package needs. npm runs this before it packs, and when it installs from a git URL.

import { writeInputTypes } from "./lib/typed.mjs";
import { buildModules, PACKAGE_MODULES } from "./lib/wasm.mjs";

await buildModules(PACKAGE_MODULES);
await writeInputTypes();
