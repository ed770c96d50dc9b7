import type { Command } from "commander";

export function addExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    "after",
    ["\nExamples:", ...examples.map((each) => `  legspec ${each}`)].join("\n"),
  );
}
