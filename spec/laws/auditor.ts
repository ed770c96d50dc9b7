import type { ClauseId } from "../clauses/catalogue";
import { BASES, type Basis } from "../clauses/clause";
import type { Reply } from "../protocol/replies";
import type { Request } from "../protocol/requests";
import type { Readings } from "../protocol/settings";
import { findRulebook } from "../rulebooks";
import type { Rulebook } from "../rulebooks/rulebook";
import { resolveSettings } from "../rulebooks/settings";
import type { Breach } from "./breach";
import { Echoes } from "./echoes";
import { ERRORS } from "./errors";
import { hear, type Judge } from "./hearing";
import { Ledger } from "./ledger/ledger";

export interface AuditorOptions {
  /** The settings of a `reset` override them. */
  readonly readings?: Partial<Readings> | undefined;
  /** Keeps only the breaches of clauses that are at least this strong in the rulebook. */
  readonly basis?: Basis | undefined;
}

/** Judges a transcript with the laws, one request and its reply at a time. */
export class Auditor {
  /** How many breaches `basis` has left out. */
  setAside = 0;
  private ledger: Ledger | undefined;
  private echoes = new Echoes();

  constructor(private readonly options: AuditorOptions = {}) {}

  /** The rulebook of the last `reset`. Until there is one, nothing is judged. */
  get rulebook(): Rulebook | undefined {
    return this.ledger?.rulebook;
  }

  /** For a transcript with a gap: nothing more is judged until a `reset`. */
  loseTrack(): void {
    this.ledger = undefined;
  }

  /** So that one fault is one breach, a reply is judged only until it breaks a law. */
  check(request: Request, reply: Reply): Breach[] {
    const rulebook = request.type === "reset" ? findRulebook(request.rulebook) : this.rulebook;
    if (request.type === "reset" && !("error" in reply)) {
      const given = { ...this.options.readings, ...request.settings };
      this.ledger =
        rulebook && "events" in reply ? new Ledger(rulebook, resolveSettings(rulebook, given)) : undefined;
      this.echoes = new Echoes();
    }
    if (!rulebook || request.type === "hello" || "unsupported" in reply) return [];

    const breaches: Breach[] = [];
    let broken = false;
    const judge: Judge = (laws, subject, premises = []) => {
      for (const law of laws) {
        const first = broken ? undefined : law.clauses.find((clause) => rulebook.clauses.has(clause));
        const finding = first && law.check(subject);
        if (!finding) continue;
        broken = true;
        const { ids, message, clause = first } = finding;
        const breach = { law: law.id, clause, ids, message };
        if (this.echoes.repeats(breach)) continue;
        if ([clause, ...premises].every((each) => this.counts(rulebook, each))) breaches.push(breach);
        else this.setAside++;
      }
    };

    judge(ERRORS, { rulebook, request, error: "error" in reply ? reply.error : undefined });
    if (this.ledger && !("error" in reply)) {
      // The reply to a hello, in any other place, says that nothing happened.
      const answer = "events" in reply ? reply : { seq: reply.seq, events: [] };
      this.echoes.renew(request, answer);
      hear(this.ledger, request, answer, judge);
    }
    return breaches;
  }

  private counts(rulebook: Rulebook, clause: ClauseId): boolean {
    return (
      BASES.indexOf(rulebook.clauses.get(clause) ?? "assumed") <=
      BASES.indexOf(this.options.basis ?? "assumed")
    );
  }
}
