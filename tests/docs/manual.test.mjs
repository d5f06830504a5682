// The manual against the product: its commands run, its answers are right, and its links lead somewhere.
// It needs `cargo build` and `npm run build` first.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { manyBanks, oneBank, rates } from "../../scripts/lib/invented.mjs";
import { debugProgram, root } from "../../scripts/lib/shell.mjs";

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const inDocs = readdirSync(join(root, "docs"), { recursive: true }).map((name) => join("docs", name));
const pages = ["README.md", "README.zh.md", ...inDocs].filter((name) => name.endsWith(".md"));
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);
const blocks = (page, language) => found(read(page), new RegExp(`\`\`\`${language}\n([^\`]*)\`\`\``, "g"));

/** Those in blocks, and those within a sentence or a table. */
function commands(page) {
  const lines = blocks(page, "sh").flatMap((block) => block.replaceAll("\\\n", "").trim().split("\n"));
  const inline = found(
    read(page),
    /(?<!`)`((?:backstop|npm|cargo) [^`]+|(?:price|fit|panel|sector|simulate) [A-Z-][^`]+)`/g,
  );
  return [...lines, ...inline].map((line) => line.replace(/ +#.*/, "").replace(/\s+/g, " "));
}

const folder = mkdtempSync(join(tmpdir(), "backstop-manual-"));
const backstop = (...args) =>
  execFileSync(debugProgram, args, {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 28,
  });

before(() => {
  const [table] = blocks(join("docs", "fund.md"), "csv");
  const sector = manyBanks(24);
  const days = found(sector["daily.csv"], /^(\d{4}-\d\d-1\d),B1,/gm);
  const files = {
    ...manyBanks(3),
    "bills.csv": rates("DTB3", 2010, 2023),
    "banks.csv": table,
    "firms.csv": "firm,equity,equity_volatility,debt,rate\nA,3,80%,10,5%\nB,8,45%,100,3%\n",
    "sector-daily.csv": sector["daily.csv"],
    "sector-quarterly.csv": sector["quarterly.csv"],
    "macro.csv": `observation_date,UNRATE\n${days.map((day, k) => `${day},${4 + (k % 17) / 10}\n`).join("")}`,
    "tier1.csv": "date,bank,tier1_ratio\n2021-12-31,B1,11%\n2022-12-31,B1,12%\n",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  cpSync(join(root, "docs", "sample"), folder, { recursive: true });
  cpSync(join(root, "tests", "fixtures", "garch_collapse.csv"), join(folder, "bank.csv"));
  cpSync(join(root, "tests", "fixtures", "scenario-v1.json"), join(folder, "scenario.json"));
});
after(() => rmSync(folder, { recursive: true, force: true }));

const STAND_INS = [
  ["FILES", "daily.csv quarterly.csv rates.csv bills.csv"],
  ["FILE…", "prices.csv balance-sheet.csv"],
  ["PARAMETERS", "--assets 105 --debt 100 --long-run-volatility 5% --persistence 0.9"],
  ["NAME", "B1"],
  ["--from DATE --to DATE", "--from 2022-01-01 --to 2023-12-31"],
  ["FOLDER", "results"],
  [/^sector daily.csv quarterly.csv/, "sector sector-daily.csv sector-quarterly.csv macro.csv tier1.csv"],
  ["--preset …", "--preset garch --repetitions 2"],
  [/COMMAND|TASK/, "fit"],
  [/^(backstop )?run$/, "run scenario.json"],
  [/^(backstop )?read$/, "read prices.csv"],
  [/^backstop /, ""],
];

const STORAGE_KEYS = ["backstop language", "backstop topics"];

/** The commands of other tools, which scripts/check-packages.mjs runs or which need a person. */
const ELSEWHERE = [
  /^cargo install --(path \.|git URL)$/,
  /^npm (pack|install git\+URL|install \.\/backstop-[\d.]+\.tgz)$/,
  /^(cargo (doc --open|fuzz run .*|install --git)|mkdir -p .*|wasm-pack build src\/wasm\/api .*)$/,
];

/** Those that a paper's section says to add to each of its commands, or to each of its panels. */
function flagsOfThePaper(page, command) {
  const section = page.endsWith("papers.md")
    ? read(page)
        .split("\n## ")
        .find((part) => part.includes(command))
    : "";
  const flags = found(section.split("\n|")[0], /`(--\S+ [^`]+)`/g).filter((flag) => !flag.includes("FOLDER"));
  const applies = (flag) =>
    command.startsWith("panel") ||
    (command.startsWith("price") ? !flag.includes("--estimator") : command.startsWith("sector"));
  return flags.filter(applies).flatMap((flag) => flag.split(" "));
}

for (const page of pages.filter((each) => commands(each).length > 0)) {
  test(`every command in ${page} runs`, () => {
    const { scripts } = JSON.parse(read("package.json"));
    for (const command of new Set(commands(page))) {
      if (STORAGE_KEYS.includes(command) || ELSEWHERE.some((known) => known.test(command))) continue;
      const [, script] = /^npm (?:run )?(\w+)/.exec(command) ?? [];
      if (script) assert.ok(script in scripts, command);
      else {
        const line = STAND_INS.reduce((text, [name, standIn]) => text.replace(name, standIn), command);
        const printed = backstop(...line.split(" "), ...flagsOfThePaper(page, command));
        assert.notEqual(printed, "", command);
      }
    }
  });
}

test("the JavaScript runs, and the Rust is an example that runs", async () => {
  const page = join("docs", "interfaces.md");
  const equity = read("tests", "fixtures", "garch_collapse.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",")[1]));
  const code = blocks(page, "js")[0].replace(
    '"backstop"',
    JSON.stringify(pathToFileURL(join(root, "js", "index.mjs")).href),
  );
  writeFileSync(
    join(folder, "manual.mjs"),
    `const equity = [${equity}];\n${code}\nexport default [known, fitted, example];`,
  );
  const { default: reports } = await import(pathToFileURL(join(folder, "manual.mjs")).href);
  assert.ok(reports.every((report) => report.premium_bp > 0));

  for (const line of blocks(page, "rust").join("").trim().split("\n"))
    assert.ok(read("examples", "arrays.rs").includes(line), line);
  const printed = execFileSync("cargo", ["run", "--quiet", "--locked", "--example", "arrays"], {
    cwd: root,
    encoding: "utf8",
  });
  assert.match(printed, /^[\d.]+ bp\n/);
});

test("each exercise's link gives the answer that is printed with it", () => {
  const answers = read("docs", "teachers.md").split("[The answer]").slice(1);
  assert.equal(answers.length, 7);
  for (const answer of answers) {
    const printed = backstop("run", /#[^)]+/.exec(answer)[0]).split(/\s+/);
    const figures = found(answer, /\*\*([\d.%]+)\*\*/g);
    assert.ok(figures.length >= 2);
    for (const figure of figures) assert.ok(printed.includes(figure), figure);
  }
});

test("the tutorial's three answers are those of its sample bank", () => {
  const [command] = commands(join("docs", "tutorial.md")).filter((line) => line.startsWith("backstop fit"));
  const questions = "--why --equity-shock -30% --target-premium 10";
  const printed = backstop(...`${command} ${questions}`.split(" ").slice(1));
  const section = read("docs", "tutorial.md").split("## 5.")[1].split("## 6.")[0];
  const figures = found(section, /(\d+\.\d\d)/g);
  assert.equal(figures.length, 7);
  for (const figure of figures) assert.ok(printed.includes(figure), figure);
});

test("the sample files are those that the pictures were made from", () => {
  for (const [name, text] of Object.entries(oneBank())) assert.equal(read("docs", "sample", name), text, name);
});

test("every link within the manual leads to a file, and to a heading that it has", () => {
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  for (const page of pages) {
    for (const link of found(read(page), /\]\((?!https?:)([^)]+)\)/g)) {
      const [file, heading] = link.split("#");
      const target = file === "" ? page : join(dirname(page), file);
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      if (heading && target.endsWith(".md"))
        assert.ok(
          found(read(target), /^#+ (.+)$/gm)
            .map(anchor)
            .includes(heading),
          `${page}: ${link}`,
        );
    }
  }
});

test("no page leads to the unrelated npm package, and all give one version", () => {
  for (const page of pages)
    assert.doesNotMatch(read(page), /(npm (i|install|add)|npx|yarn add|pnpm add)( -\S+)* backstop\b/, page);
  const { version } = JSON.parse(read("package.json"));
  assert.equal(backstop("--version").trim(), `backstop ${version}`);
  assert.ok(read("CITATION.cff").includes(`\nversion: ${version}\n`));
  assert.ok(read("docs", "whats-new.md").startsWith(`# What is new in ${version}\n`));
});
