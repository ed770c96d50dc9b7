import type { ClauseId } from "../../spec/clauses/catalogue";
import type { Basis } from "../../spec/clauses/clause";
import type { Breach } from "../../spec/laws/breach";
import type { Reply } from "../../spec/protocol/replies";
import type { Request } from "../../spec/protocol/requests";
import type { Readings } from "../../spec/protocol/settings";

export const REPORT_VERSION = 1;

export type Status = "passed" | "failed" | "errored" | "unsupported";

export interface Exchange {
  readonly request: Request;
  readonly reply: Reply;
}

/** Rows of text. The first row is the heading. */
export type Table = readonly (readonly string[])[];

/** Why a scenario run did not pass. */
export interface Problem {
  readonly message: string;
  readonly step?: { readonly text: string; readonly line: number };
  readonly expected?: Table;
  readonly actual?: Table;
  readonly breaches?: readonly Breach[];
  /** After a breakdown: the request that the engine was answering, and the end of its log. */
  readonly lastRequest?: Request;
  readonly log?: string;
}

/** One scenario under one rulebook. */
export interface Result {
  /** `<rulebook>/<scenario id>` */
  readonly id: string;
  readonly rulebook: string;
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly clauses: readonly { readonly id: ClauseId; readonly basis: Basis }[];
  readonly status: Status;
  readonly problem?: Problem;
  /** Kept for a run that failed or errored. */
  readonly transcript?: readonly Exchange[];
}

/** What `--json` writes, and every other report is made from. */
export interface Report {
  readonly version: typeof REPORT_VERSION;
  readonly engine: { readonly name: string; readonly version: string };
  readonly readings: Readings;
  readonly summary: Readonly<Record<Status, number>>;
  readonly results: readonly Result[];
}
