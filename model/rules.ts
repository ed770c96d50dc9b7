import type { ClauseId } from "../spec/clauses/catalogue";
import type { GivenSettings } from "../spec/protocol/settings";
import type { Rulebook } from "../spec/rulebooks/rulebook";
import { resolveSettings, type Settings } from "../spec/rulebooks/settings";

export type ClauseListener = (clause: ClauseId) => void;

/** All that the model knows of a rulebook: which clauses are in force, and the settings. */
export class Rules {
  readonly settings: Settings;

  constructor(
    private readonly rulebook: Rulebook,
    given: GivenSettings | undefined,
    private readonly onClause: ClauseListener | undefined,
  ) {
    this.settings = resolveSettings(rulebook, given);
  }

  has(clause: ClauseId): boolean {
    return this.rulebook.clauses.has(clause);
  }

  /** Says that a clause bears on what is being decided. */
  invoke(clause: ClauseId): ClauseId {
    if (!this.has(clause)) throw new Error(`${clause} is not in force in ${this.rulebook.id}`);
    this.onClause?.(clause);
    return clause;
  }

  /** Invokes a clause if it is in force. */
  applies(clause: ClauseId): boolean {
    if (!this.has(clause)) return false;
    this.onClause?.(clause);
    return true;
  }
}
