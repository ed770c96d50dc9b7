import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../files/package-root";
import { CLI, folder, legspec, node, reportIn, saved } from "./testing/cli";

chmodSync(saved("engine", `#!/bin/sh\nexec ${node(CLI, "serve")}`), 0o755);

function blocksOf(page: string, language: string): string[] {
  const text = readFileSync(join(packageRoot, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].filter(([, kind]) => kind === language);
  assert.ok(blocks.length > 0, `${page} has no ${language} block`);
  return blocks.map(([, , block]) => block!);
}

function assertPasses(commands: string): void {
  const script = commands.replaceAll("npx legspec", node(CLI));
  const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], { cwd: folder, encoding: "utf8" });
  assert.equal(status, 0, `${commands}\n${stdout.slice(-2000)}${stderr}`);
}

for (const page of ["validating.md", "ci.md"]) {
  test(`the commands in ${page} pass for a lawful engine`, () => blocksOf(page, "sh").forEach(assertPasses));
}

test("the manual's adapter and configuration load", async () => {
  const adapter = saved("book.mjs", blocksOf("validating.md", "js")[0]!);
  const config = saved("config.json", blocksOf("validating.md", "json")[0]!);
  const { code, stdout } = await legspec(
    "run",
    "--adapter",
    adapter,
    "--config",
    config,
    "--tags",
    "@worked-example",
  );
  assert.equal(code, 2);
  assert.match(stdout, /^Engine: book 1\nReadings: sizeRounding fixed\n[^]*no reset yet/);
});

test("the jobs of the matrix pass, with a shorter campaign", () => {
  for (const index of [1, 2]) rmSync(join(folder, `shard-${index}.json`), { force: true });
  saved("known-failures.txt", "");
  for (const [, step] of blocksOf("ci.md", "yaml")[0]!.matchAll(/run: (npx legspec .*)/g)) {
    const command = step!.replace("${{ github.run_number }}", "7").replace("--seconds 600", "--runs 5");
    const jobs = ["1", "2", "3", "4"].map((index) => command.replace(/\$\{\{ matrix\.\w+ }}/g, index));
    new Set(jobs).forEach(assertPasses);
  }
  assert.equal(reportIn("shard-4.json").shard?.count, 4);
});
