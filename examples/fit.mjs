// Fits one bank:  node fit.mjs bank.csv DEBT

import { readFile } from "node:fs/promises";
import { run } from "backstop";

const [name = "bank.csv", debt = "100000"] = process.argv.slice(2);
const report = await run({
  task: "fit",
  settings: { debt, rate: "2%" },
  files: [{ name, contents: await readFile(name) }],
});

console.log(`${report.premium_bp.toFixed(2)} bp`);
for (const warning of report.warnings) console.error(warning.message);
