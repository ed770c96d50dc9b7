import type { ClauseId } from "../../clauses/catalogue";
import type { Command } from "../../protocol/requests";
import type { GivenSettings } from "../../protocol/settings";
import { Auditor, type AuditorOptions } from "../auditor";
import { transcriptOf, type Line } from "./shorthand";

/** One request, with a reply that the laws allow and replies that they do not. */
export interface Example {
  readonly name: string;
  /** ise-2018, if absent. */
  readonly rulebook?: string;
  readonly settings?: GivenSettings;
  readonly given?: readonly Line[];
  readonly when: Command;
  readonly lawful: readonly (string | object)[];
  readonly broken: readonly (readonly [law: string, clause: ClauseId, reply: string | object])[];
}

/** Each breach, with the index of its line. */
export function audit(
  lines: readonly Line[],
  rulebook = "ise-2018",
  settings = {},
  options?: AuditorOptions,
) {
  const auditor = new Auditor(options);
  return transcriptOf([{ type: "reset", rulebook, settings }, ...lines]).flatMap(([request, reply]) =>
    auditor.check(request, reply).map((breach) => ({ at: request.seq - 1, ...breach })),
  );
}
