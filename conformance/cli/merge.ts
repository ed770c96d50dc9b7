import type { Command } from "commander";
import { readJson } from "../files/json";
import { REPORT } from "../report/json";
import { mergeReports, type Part } from "../report/merge";
import { addExamples } from "./help";
import { addReportOptions, Reporter, type ReportOptions } from "./reports";

export function define(command: Command): void {
  addReportOptions(command.argument("<reports...>", "the files that the shards wrote with --json")).action(
    merge,
  );
  addExamples(command, "merge shard-*.json --json all.json --junit all.xml");
}

function merge([first, ...others]: [string, ...string[]], options: ReportOptions): void {
  const read = (path: string): Part => ({ path, report: readJson(path, REPORT) });
  new Reporter(options).conclude(mergeReports([read(first), ...others.map(read)]));
}
