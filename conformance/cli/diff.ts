import type { Command } from "commander";
import { readJson } from "../files/json";
import { diffReports, renderDiff } from "../report/diff";
import { REPORT } from "../report/json";
import { paintFor } from "../report/text";
import { EXIT } from "./exit";
import { addExamples } from "./help";

export function define(command: Command): void {
  command
    .argument("<a.json>", "a report from --json")
    .argument("<b.json>", "a later one, or another engine's")
    .addHelpText("after", "\nExits 0 if they agree, 1 if they differ, and 2 if one cannot be read.")
    .action((pathA: string, pathB: string) => {
      const [a, b] = [readJson(pathA, REPORT), readJson(pathB, REPORT)];
      const changes = diffReports(a, b);
      process.stdout.write(renderDiff(a, b, changes, paintFor(process.stdout)));
      if (changes.length > 0) process.exitCode = EXIT.failed;
    });
  addExamples(command, "diff yesterday.json today.json");
}
