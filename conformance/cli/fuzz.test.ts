import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { packageRoot } from "../files/package-root";

const folder = mkdtempSync(join(tmpdir(), "legspec-fuzz-"));
after(() => rmSync(folder, { recursive: true }));

function legspec(...args: string[]) {
  const main = join(packageRoot, "dist/conformance/cli/main.js");
  return spawnSync(process.execPath, [main, ...args], { cwd: folder, encoding: "utf8" });
}

/** The options that name the reference, but for the requests that the expression answers. */
function engineThat(answer: string): string[] {
  writeFileSync(
    join(folder, "engine.js"),
    `const engine = new (require(${JSON.stringify(join(packageRoot, "dist/model/engine"))}).Engine)();
     module.exports = () => ({ send: (request) => (${answer}) || engine.handle(request) });`,
  );
  return ["--adapter", "engine.js", "--timeout", "60000"];
}

test("a campaign that finds nothing says what it reached", () => {
  const { status, stdout } = legspec("fuzz", "--seed", "1", "--runs", "2");
  assert.equal(status, 0, stdout);
  assert.match(
    stdout,
    /seed 1,.*2 flows, \d+ requests, \d+ of \d+ observable clauses reached\nnot reached:/s,
  );
});

test("a failure is written to a new file, which run reproduces and the reference passes", () => {
  const engine = engineThat(
    `request.timeInForce === "ioc" && engine.handle({ ...request, timeInForce: "day" })`,
  );
  writeFileSync(join(folder, "fuzz-1.feature"), "mine");
  const { status, stdout } = legspec("fuzz", "--seed", "1", ...engine);
  assert.equal(status, 1, stdout);
  assert.match(stdout, /clause: .*legspec run fuzz-1-2\.feature --adapter engine\.js/s);
  assert.equal(legspec("run", "fuzz-1-2.feature", ...engine).status, 1);
  assert.equal(legspec("run", "fuzz-1-2.feature").status, 0);
});

test("an engine that supports nothing does not pass", () => {
  const engine = engineThat(`"member" in request && { seq: request.seq, unsupported: "no" }`);
  const { status, stderr } = legspec("fuzz", "--seed", "1", "--runs", "2", ...engine);
  assert.equal(status, 2);
  assert.match(stderr, /nothing was judged/);
});
