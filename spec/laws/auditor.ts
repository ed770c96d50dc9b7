import { BASES, type Basis } from "../clauses/clause";
import type { Reply } from "../protocol/replies";
import type { Request } from "../protocol/requests";
import type { Readings } from "../protocol/settings";
import { findRulebook } from "../rulebooks";
import { resolveSettings } from "../rulebooks/settings";
import { ACCOUNTS, ANSWERS, BALANCE } from "./accounting";
import type { Breach } from "./breach";
import type { Law } from "./law";
import { Ledger } from "./ledger/ledger";
import { executionsOf, stepOf } from "./ledger/step";

export interface AuditorOptions {
  readonly readings?: Partial<Readings> | undefined;
  readonly basis?: Basis | undefined;
}

/** Judges a transcript with the laws, one request and its reply at a time. */
export class Auditor {
  private ledger: Ledger | undefined;

  constructor(private readonly options: AuditorOptions = {}) {}

  check(request: Request, reply: Reply): Breach[] {
    if (!("events" in reply)) return [];
    if (request.type === "reset") {
      const rulebook = findRulebook(request.rulebook);
      const given = { ...this.options.readings, ...request.settings };
      this.ledger = rulebook && new Ledger(rulebook, resolveSettings(rulebook, given));
    }
    const { ledger } = this;
    if (!ledger) return [];
    const breaches: Breach[] = [];
    const judge = <Subject>(laws: readonly Law<Subject>[], subject: Subject): void => {
      for (const law of breaches.length > 0 ? [] : laws) {
        const finding = law.check(subject);
        if (!finding) continue;
        breaches.push({ ...finding, law: law.id, clause: finding.clause ?? "order-accounting" });
        return;
      }
    };
    const step = stepOf(ledger, request, reply.events);
    judge(ANSWERS, step);
    if (step.answer?.type === "accepted" || step.answer?.type === "routed") {
      const taken = step.proposed.filter((each) => each.open > 0);
      for (const each of taken) ledger.finish(each.id);
      for (const each of taken) ledger.register(each);
      const [order] = taken;
      if (order?.kind === "auctioned") {
        ledger.startTimer(order, 0, { mechanism: "block", order, contra: undefined, responses: new Set() });
      }
    }
    judge(ACCOUNTS, step);
    const executions = executionsOf(step);
    for (const execution of executions) judge([BALANCE], execution);
    for (const { party, quantity } of executions.flat()) ledger.reduce(party, quantity);
    for (const event of step.events) if (event.type === "cancelled") ledger.finish(event.id);
    const weakest = BASES.indexOf(this.options.basis ?? "assumed");
    return breaches.filter(
      ({ clause }) => BASES.indexOf(ledger.rulebook.clauses.get(clause) ?? "assumed") <= weakest,
    );
  }
}
