// Holds the program to the answers of every release, where those are at hand.
// A result that has been corrected since is listed, with the reason, in tests/fixtures/corrected.json.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { debugProgram, findProgram, root, run, stop } from "./lib/shell.mjs";
import { skip } from "./lib/tally.mjs";

const check = join(root, "..", "shared", "released", "check.py");

if (existsSync(check)) {
  const python = findProgram(["python3", "python"]) ?? stop("The check against the release needs Python 3.");
  run("cargo", ["build", "--locked"]);
  run(python, ["-B", check, debugProgram, "--corrected", join(root, "tests", "fixtures", "corrected.json")]);
  console.log("passed: the released answers");
} else skip("the released answers are not in ../shared/released");
