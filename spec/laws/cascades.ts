import type { ClauseId } from "../clauses/catalogue";
import { formatPrice } from "../vocabulary/price";
import { SIDES, type Side } from "../vocabulary/side";
import { firstOf, found, name, type Law } from "./law";
import type { Book } from "./ledger/book";
import { accepts, prefers, type Interest } from "./ledger/interest";
import type { Ledger } from "./ledger/ledger";
import { legsBefore, mayHoldUpLegging } from "./ledger/legging-order";
import type { Turn } from "./ledger/turns";
import { legMakers } from "./meetings";
import { restingSide, tradeThroughBound } from "./terms/leg-market";
import { barOn, nextRun } from "./terms/legging";
import { rangeOf } from "./terms/range";

/** The resting order that legs first: by price, then customers where they have priority, then time. */
function firstToLeg(book: Book, side: Side): Interest | undefined {
  return firstOf(book.levels(side), (level) => {
    const customersFirst = level.allocation === "customer-pro-rata" && level.customerSize > 0;
    const candidates = customersFirst ? level.queue.keys() : level.arrivals.values();
    return firstOf(candidates, (each) => (each.kind === "order" && !each.allOrNone ? each : undefined));
  });
}

/** That order, if the legs offer it a unit that no protection bars; or, with `bar`, that this one does. */
export function nextToLeg(ledger: Ledger, book: Book, side: Side, bar?: ClauseId): Interest | undefined {
  const best = book.best(side);
  const run = best && nextRun(ledger, book, { side, units: 0 });
  if (!run || prefers(side, best.price, run.price)) return undefined;
  const order = firstToLeg(book, side);
  return order && accepts(order, run.price) && barOn(ledger, book, side, run) === bar ? order : undefined;
}

const leggedFromRest = (turn: Turn): boolean =>
  !turn.entering && !turn.taker.allOrNone && legMakers(turn).length > 0;

/** Judged before the turn is booked, and only if it is certain. */
export const EARLIER_STRATEGY_FIRST: Law<Turn> = {
  id: "earlier-strategy-legs-first",
  clauses: ["complex-legging-turns"],
  statement:
    "Where resting orders in two strategies need the same side of a leg, the earlier order legs first.",
  check(turn) {
    const { ledger, taker } = turn;
    return firstOf(leggedFromRest(turn) ? taker.book.legs : [], (leg) =>
      firstOf(leg.book.holders, (book) => {
        const shared = book.legs.find((each) => each.book === leg.book);
        const side = SIDES.find(
          (each) => shared && restingSide(shared, each) === restingSide(leg, taker.side),
        );
        const rival = side && book !== taker.book ? nextToLeg(ledger, book, side) : undefined;
        if (!rival || rival.rank > taker.rank || mayHoldUpLegging(book)) return undefined;
        return found([taker, rival], `${name(taker)} legs ahead of the earlier ${name(rival)}`);
      }),
    );
  },
};

/** Judged where the turn is not certain. */
export const PROTECTIONS_IN_ANY_ORDER: Law<Turn> = {
  id: "protections-hold-in-any-order",
  clauses: ["ise-722.07-b-legging", "ise-722.07-a-trade-through"],
  statement:
    "However the trades of one reply were ordered, none legs outside the range of value or too far through another exchange's price.",
  check(turn) {
    const { ledger, taker, executions } = turn;
    const makers = legMakers(turn);
    const bound = makers[0] && rangeOf(ledger, taker.book)?.[taker.side === "buy" ? "max" : "min"];
    const outside = executions
      .flat()
      .find(({ party, price }) => party === taker && bound && prefers(taker.side, bound, price));
    if (outside)
      return found([taker], `${name(taker)} legs at ${outside.fill.price}, outside its range of value`);
    return firstOf(makers, ({ party, price }) => {
      const furthest = tradeThroughBound(ledger, party, party.side);
      if (!furthest || !prefers(party.side, price, furthest)) return undefined;
      const message = `${name(taker)} legs into ${name(party)} at ${formatPrice(price)}, beyond the trade-through limit of ${formatPrice(furthest)}`;
      return found([taker, party], message, "ise-722.07-a-trade-through");
    });
  },
};

/** Judged on the books after the reply. What still rests was there all along, however the turns were ordered. */
export const SURVIVORS: readonly Law<Turn>[] = [
  {
    id: "nobody-left-was-ahead",
    clauses: ["regular-price-priority", "regular-customer-priority"],
    statement:
      "No single-leg order trades while one with a better price, or a customer ahead of it, is left resting.",
    check: ({ makers, auction }) =>
      firstOf(auction ? [] : makers, ({ party, price }) => {
        const level = party.book.strategy || party.allOrNone ? undefined : party.book.best(party.side);
        const first = level && firstOf(level.queue.keys(), (each) => (each.allOrNone ? undefined : each));
        if (!first || prefers(party.side, level.price, price)) return undefined;
        const message = `${name(party)} trades at ${formatPrice(price)} ahead of ${name(first)} at ${formatPrice(level.price)}`;
        if (!level.price.eq(price)) return found([party, first], message);
        const ahead = first.customer && (!party.customer || first.rank < party.rank);
        return ahead ? found([party, first], message, "regular-customer-priority") : undefined;
      }),
  },
  {
    id: "resting-orders-leg-in-priority",
    clauses: ["complex-legging-turns"],
    statement:
      "Resting orders in one strategy leg by price, then customers where they have priority, then time.",
    check(turn) {
      const { taker } = turn;
      const first = leggedFromRest(turn) ? firstToLeg(taker.book, taker.side) : undefined;
      if (!first || !legsBefore(first, taker)) return undefined;
      return found([taker, first], `${name(taker)} legs ahead of ${name(first)}`);
    },
  },
];
