import type { ClauseId } from "../clauses/catalogue";
import { TIMER_CLAUSES, timerHolding } from "./fills";
import { firstOf, found, name, type Law } from "./law";
import { durationClause, type Cause } from "./ledger/causes";
import type { RiskWindow } from "./ledger/risk-window";
import { cancelOf, type Step } from "./ledger/step";
import { MECHANISMS } from "./terms/auction-grounds";

/** A reply whose trades the ledger has taken in, with the causes for cancelling that they and the request gave. */
export interface Settlement extends Step {
  readonly causes: ReadonlyMap<string, Cause>;
  /** The makers' windows that its trades counted towards. */
  readonly counted: ReadonlySet<RiskWindow | undefined>;
}

const THRESHOLDS: readonly ClauseId[] = [
  "ise-722.04-i-contracts",
  "ise-722.04-ii-percent",
  "ise-722.04-iii-net-contracts",
  "ise-722.04-iv-net-delta",
];

/** The first id that should have been cancelled under one of these clauses, and is still open. */
function survivor(clauses: readonly ClauseId[]): Pick<Law<Settlement>, "clauses" | "check"> {
  const check: Law<Settlement>["check"] = (settlement) =>
    firstOf(settlement.causes.values(), ({ id, clause, required }) => {
      const open = required && clauses.includes(clause) ? settlement.ledger.openOf(id) : 0;
      if (open === 0 || cancelOf(settlement, id)) return undefined;
      return found([id], `${open} of ${name(id)} should be cancelled, and is still open`, clause);
    });
  return { clauses, check };
}

export const CANCELS: readonly Law<Settlement>[] = [
  {
    id: "immediate-orders-never-rest",
    statement:
      "What an immediate-or-cancel, fill-or-kill or market order cannot trade on entry is cancelled.",
    ...survivor(["regular-ioc", "regular-fok", "complex-ioc", "complex-fok", "order-market"]),
  },
  {
    id: "withdrawn-is-cancelled",
    statement:
      "A cancelled or replaced quote, and a cancelled auction with its other side and its responses, are gone.",
    ...survivor(["order-cancel", "order-replace", "regular-quotes", "ise-716.01-cancellation"]),
  },
  {
    id: "auctions-leave-nothing",
    statement:
      "When an auction ends, what is left of its order, its other side and its responses is cancelled.",
    ...survivor(["auction-responses", ...Object.values(MECHANISMS).map(({ offered }) => offered)]),
  },
  {
    id: "phases-cancel",
    statement:
      "Auctions and immediate orders do not outlast open trading. Only good-till-cancelled orders outlast the close.",
    ...survivor(["phase-not-open", "phase-close", "pcx-6.91-b-duration"]),
  },
  {
    id: "too-many-levels-cancels",
    statement: "An order that would leg through more price levels than are allowed is cancelled.",
    ...survivor(["ise-722.07-c-3-price-levels"]),
  },
  {
    id: "thresholds-remove-quotes",
    statement:
      "When a maker's trades in its window trip a threshold, all its complex quotes in the class are cancelled.",
    ...survivor(THRESHOLDS),
  },
  {
    id: "cancelled-only-with-cause",
    clauses: [
      "order-limit",
      "regular-quotes",
      "phase-close",
      "pcx-6.91-b-duration",
      "auction-responses",
      "pcx-eoc-orders",
      "ise-722.04-counting",
      "ise-722.04-window",
      ...THRESHOLDS,
      ...TIMER_CLAUSES,
    ],
    statement: "Nothing is cancelled unless its sender asks for that, or a clause requires it.",
    check: (settlement) =>
      firstOf(settlement.events, ({ type, id }) => {
        if (type !== "cancelled" || settlement.causes.has(id)) return undefined;
        return found([id], `${name(id)} is cancelled without cause`, rightToStay(settlement, id));
      }),
  },
];

function rightToStay({ ledger, request, counted }: Settlement, id: string): ClauseId | undefined {
  const interest = ledger.live.get(id);
  if (!interest) return undefined;
  const { kind } = interest;
  if (kind === "contra" || kind === "response") return "auction-responses";
  if (request.type === "phase" && request.phase === "closed") return durationClause(ledger, interest);
  if (interest.place === "floor" && ledger.inForce("pcx-eoc-orders")) return "pcx-eoc-orders";
  if (kind !== "quote") return timerHolding(ledger, interest);
  const limits = ledger.inForce("ise-722.04-window") ? ledger.windowFor(interest)?.limits : undefined;
  if (!limits) return "regular-quotes";
  if (!counted.has(ledger.windowFor(interest))) return "ise-722.04-counting";
  const figures = [limits.contracts, limits.percent, limits.netContracts, limits.netDelta];
  return THRESHOLDS.find((_, index) => figures[index] !== undefined) ?? "regular-quotes";
}
