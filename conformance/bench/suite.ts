import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadScenarios } from "../files/scenarios";
import { selectRuns } from "../runner/select";
import { fastestOf, LEGSPEC, node, seconds, type Figure } from "./measure";

const CUCUMBER = join(dirname(require.resolve("@cucumber/cucumber/package.json")), "bin/cucumber.js");

/** The suite against cucumber with one scenario for each run, and no step in any. */
export function suiteFigures(folder: string): Figure[] {
  const runs = selectRuns(loadScenarios()).length;
  const scenarios = Array.from({ length: runs }, (_, at) => `  Scenario: ${at}\n`);
  writeFileSync(join(folder, "empty.feature"), `Feature: Empty\n${scenarios.join("")}`);
  const times = fastestOf(3, {
    empty: () => node([CUCUMBER, "empty.feature"], folder),
    inProcess: () => node([LEGSPEC, "run"], folder),
    exec: () => node([LEGSPEC, "run", "--exec", `"${process.execPath}" "${LEGSPEC}" serve`], folder),
  });
  const figure = (what: string, time: number, atMost: number): Figure => ({
    what: `${what}, over cucumber's empty scenarios`,
    measured: time / times.empty,
    target: { atMost },
    detail: `${seconds(time)} and ${seconds(times.empty)} for ${runs} runs`,
  });
  return [figure("the suite", times.inProcess, 2), figure("the suite by --exec", times.exec, 3)];
}
