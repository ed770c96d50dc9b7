import type { ClauseId } from "../clauses/catalogue";

/** One way in which a reply broke a law. */
export interface Breach {
  readonly law: string;
  readonly clause: ClauseId;
  /** The orders concerned. */
  readonly ids: readonly string[];
  readonly message: string;
}
