import type { ClauseId } from "../../clauses/catalogue";
import { MECHANISMS } from "../terms/auction-grounds";
import type { Due } from "../terms/due";
import { sendsToFloor } from "../terms/definition";
import { exposureClause, wouldCrossTooEarly } from "../terms/exposure";
import { barOn, canSpanTooManyLevels, nextRun } from "../terms/legging";
import { accepts, immediacyClause, isImmediate, type Interest } from "./interest";
import type { Auction, Ledger } from "./ledger";
import { cancelOf, type Step } from "./step";
import type { Turn } from "./turns";

/** Why what is left of an id is cancelled in this reply. */
export interface Cause {
  readonly id: string;
  readonly clause: ClauseId;
  /** False if it only may be, because the reply does not show enough. */
  readonly required: boolean;
}

const must = (id: string, clause: ClauseId): Cause => ({ id, clause, required: true });

function wholeAuction({ order, contra, responses }: Auction, clause: ClauseId): Cause[] {
  return [order, ...(contra ? [contra] : []), ...responses].map(({ id }) => must(id, clause));
}

/** The clause that says whether this outlasts the close. */
export function durationClause(ledger: Ledger, { book }: Interest): ClauseId {
  return book.strategy && ledger.inForce("pcx-6.91-b-duration") ? "pcx-6.91-b-duration" : "phase-close";
}

/** What the request itself ends. Asked before the ledger takes it in. */
export function causesInRequest({ ledger, request, answer, proposed: [first] }: Step): Cause[] {
  if (answer?.type === "rejected") return [];
  if (request.type === "cancel") {
    const auction = ledger.timers.get(request.id)?.auction;
    if (!auction) return [must(request.id, "order-cancel")];
    return wholeAuction(
      auction,
      auction.mechanism === "facilitate" ? "ise-716.01-cancellation" : "auction-responses",
    );
  }
  if (request.type === "phase" && request.phase !== "open") {
    const stopped = [...ledger.timers.values()].flatMap(({ order, auction }) => {
      if (auction) return wholeAuction(auction, "phase-not-open");
      return isImmediate(order) ? [must(order.id, "phase-not-open")] : [];
    });
    const closing = request.phase === "closed" ? [...ledger.live.values()] : [];
    return [
      ...stopped,
      ...closing.flatMap((each) =>
        each.timeInForce === "gtc" ? [] : must(each.id, durationClause(ledger, each)),
      ),
    ];
  }
  if (!first) return [];
  if (first.open === 0) return [must(first.id, "order-replace")];
  const oldQuote = request.type === "quote" ? first.book.quotes.get(request.member) : undefined;
  if (oldQuote !== undefined && oldQuote !== first.id) return [must(oldQuote, "regular-quotes")];
  const cannotWait =
    ledger.phase !== "open" && isImmediate(first) && !sendsToFloor(ledger, first.book.strategy);
  return cannotWait ? [must(first.id, "phase-not-open")] : [];
}

/** Whether an order that had waited is cancelled in place of crossing its member's own order too early. */
export function isTurnedAway(step: Step, turn: Turn): boolean {
  const { ledger, taker, waited, makers, certain } = turn;
  if (!waited || taker.kind !== "order" || makers.length > 0 || !cancelOf(step, taker.id)) return false;
  return (
    ledger.inForce(exposureClause(taker)) &&
    (certain ? wouldCrossTooEarly(ledger, taker) : taker.role !== "agency")
  );
}

/** What the end of a turn ends. `due` is absent if it is not known. */
export function causesInTurn({ ledger, taker, auction, entering }: Turn, due: Due | undefined): Cause[] {
  if (auction) {
    const [order, ...others] = wholeAuction(auction, "auction-responses");
    return order ? [{ ...order, clause: MECHANISMS[auction.mechanism].offered }, ...others] : [];
  }
  const terms = entering && immediacyClause(taker);
  if (terms) return [must(taker.id, terms)];
  const clause = "ise-722.07-c-3-price-levels";
  if (due) return due.bar === clause ? [must(taker.id, clause)] : [];
  const legs = taker.kind === "order" && taker.book.strategy && ledger.inForce(clause);
  return legs ? [{ id: taker.id, clause, required: false }] : [];
}

/** Resting orders that are cancelled with no trade, because their first unit spans too many price levels. */
export function causesAtRest({ ledger, events }: Step, turns: readonly Turn[]): Cause[] {
  const clause = "ise-722.07-c-3-price-levels";
  // Where the legs moved more than once, the books no longer show what the order found.
  const moved = turns.length > 1 || turns.some(({ waited }) => waited);
  return events.flatMap(({ type, id }) => {
    const order = type === "cancelled" ? ledger.live.get(id) : undefined;
    if (order?.kind !== "order" || order.place !== "book" || ledger.phase !== "open") return [];
    if (!canSpanTooManyLevels(ledger, order.book)) return [];
    const run = nextRun(ledger, order.book, { side: order.side, units: 0 });
    const tooDeep = run && accepts(order, run.price) && barOn(ledger, order.book, order.side, run) === clause;
    return moved || tooDeep ? [{ id, clause, required: false }] : [];
  });
}
