// Runs clippy on all that is built for WebAssembly.

import { lintModules } from "./lib/wasm.mjs";

lintModules();
