import { add, found, name, sum, type Law } from "./law";
import { hasOneTaker } from "./ledger/certainty";
import { shown } from "./ledger/interest";
import type { Trade } from "./ledger/step";
import type { Turn } from "./ledger/turns";
import { crossedTooEarly, exposureClause, hasPilotAllowance } from "./terms/exposure";
import type { Shares } from "./terms/shares";

export function totalsOf(trades: readonly Trade[]): Shares {
  const totals: Shares = new Map();
  for (const { party, quantity } of trades) add(totals, party, quantity);
  return totals;
}

/** The trades of a complex taker's counterparties in its legs. */
export function legMakers({ taker, makers }: Turn): Trade[] {
  return taker.book.strategy ? makers.filter((trade) => !trade.party.book.strategy) : [];
}

/** Who may meet whom, and at what price. These hold however the turns of a reply were ordered. */
export const MEETINGS: readonly Law<Turn>[] = [
  {
    id: "no-automatic-legging",
    clauses: ["complex-no-legging"],
    statement:
      "Where the rulebook provides no legging, a complex order never trades with single-leg interest.",
    check(turn) {
      const [maker] = legMakers(turn);
      return maker && found([turn.taker, maker.party], `${name(turn.taker)} legs into ${name(maker.party)}`);
    },
  },
  {
    id: "quotes-never-leg",
    clauses: ["ise-722.03-no-legging"],
    statement: "A complex quote never trades with the bids and offers in its legs.",
    check(turn) {
      const [maker] = turn.taker.kind === "quote" ? legMakers(turn) : [];
      return (
        maker &&
        found([turn.taker, maker.party], `the quote ${name(turn.taker)} legs into ${name(maker.party)}`)
      );
    },
  },
  {
    id: "responses-stay-in-their-auction",
    clauses: ["auction-responses"],
    statement: "A response, and the member's side of an auction, trade only with the auctioned order.",
    check({ auction, executions }) {
      const stray = executions.flat().find(({ party }) => {
        if (party.kind === "contra") return party !== auction?.contra;
        return party.kind === "response" && !auction?.responses.has(party);
      });
      return stray && found([stray.party], `${name(stray.party)} trades outside its auction`);
    },
  },
  {
    id: "resting-order-sets-the-price",
    clauses: ["order-execution-price", "complex-legging"],
    statement: "Outside an auction, the order that was resting trades at its own price, in the legs too.",
    check(turn) {
      const { taker, makers, auction } = turn;
      const off = auction ? undefined : makers.find(({ party, price }) => !party.limit?.eq(price));
      if (!off?.party.limit || !hasOneTaker(turn)) return undefined;
      const { party, price } = off;
      const message = `${name(party)} rested at ${shown(party, off.party.limit)}, but trades at ${shown(party, price)}`;
      return found([party, taker], message, party.book === taker.book ? undefined : "complex-legging");
    },
  },
  {
    id: "exposed-before-crossed",
    clauses: ["ise-717-d-principal", "ise-717-e-solicited", "ise-722-b-5-pilot-crossing"],
    statement:
      "A member's principal or solicited order does not take its agency order before the exposure has passed, beyond the pilot's 40%.",
    check({ ledger, taker, makers, entering, certain, auction }) {
      const onEntry = entering && !auction && (certain || (!taker.book.strategy && !taker.allOrNone));
      const agency = onEntry ? crossedTooEarly(ledger, taker, totalsOf(makers)) : undefined;
      if (!agency) return undefined;
      const traded = sum(makers, (trade) => (trade.party === agency ? trade.quantity : 0));
      const message = `${name(taker)} takes ${traded} of its member's ${name(agency)} after ${ledger.now - agency.since} ms of exposure`;
      return found(
        [taker, agency],
        message,
        hasPilotAllowance(ledger, agency) ? "ise-722-b-5-pilot-crossing" : exposureClause(taker),
      );
    },
  },
];
