import { opposite, SIDES } from "../vocabulary/side";
import { nextToLeg } from "./cascades";
import { firstOf, found, name, type Law } from "./law";
import type { Book } from "./ledger/book";
import { accepts, prefers, shown, type Interest } from "./ledger/interest";
import type { Ledger } from "./ledger/ledger";
import type { Level } from "./ledger/level";
import { canTradeAt } from "./terms/auction-due";
import { dueTo } from "./terms/due";
import { canSpanTooManyLevels, nextRun } from "./terms/legging";

/** A book after a reply that changed it or one of its legs, while trading is open. */
export interface AtRest {
  readonly ledger: Ledger;
  readonly book: Book;
}

export const PROGRESS: readonly Law<AtRest>[] = [
  {
    id: "crossed-orders-trade",
    clauses: ["complex-unblocked", "order-limit"],
    statement:
      "A bid and an offer that cross do not both rest, if the earlier one's price has lawful leg prices.",
    check: ({ ledger, book }) =>
      firstOf(SIDES, (side) => {
        const best = book.best(opposite(side));
        for (const level of best ? book.levels(side) : []) {
          if (!best || prefers(side, level.price, best.price)) break;
          const earlier = level.arrivals.get(level.arrivals.minKey() ?? 0);
          const later = earlier && laterAgainst(earlier);
          if (!later || !canTradeAt(ledger, earlier, level.price)) continue;
          const message = `${name(later)} could trade with ${name(earlier)} at ${shown(later, level.price)}, and rests`;
          return found([later, earlier], message, book.strategy ? undefined : "order-limit");
        }
        return undefined;
      }),
  },
  {
    id: "resting-orders-leg",
    clauses: ["complex-legging-later"],
    statement: "A complex order does not rest while the legs offer it a unit that no protection bars.",
    check: ({ ledger, book }) =>
      firstOf(book.strategy ? SIDES : [], (side) => {
        const order = nextToLeg(ledger, book, side);
        return order && found([order], `${name(order)} could leg, and rests`);
      }),
  },
  {
    id: "too-deep-to-leg-is-cancelled",
    clauses: ["ise-722.07-c-3-price-levels"],
    statement:
      "A complex order does not rest while the unit that the legs offer it spans too many price levels.",
    check: ({ ledger, book }) =>
      firstOf(canSpanTooManyLevels(ledger, book) ? SIDES : [], (side) => {
        const order = nextToLeg(ledger, book, side, "ise-722.07-c-3-price-levels");
        return order && found([order], `${name(order)} would leg through too many price levels, and rests`);
      }),
  },
  {
    id: "fillable-all-or-none-trades",
    clauses: ["order-all-or-none-resting"],
    statement:
      "An all-or-none order does not rest while the book or the legs, taken in priority, can fill it whole.",
    check: ({ ledger, book }) =>
      firstOf(book.allOrNoneCount > 0 ? SIDES : [], (side) => {
        const [contra] = book.levels(opposite(side));
        const prices = [contra?.price, nextRun(ledger, book, { side, units: 0 })?.price];
        const marketable = (level: Level): boolean =>
          prices.some((price) => price && !prefers(side, level.price, price));
        for (const level of book.levels(side)) {
          if (!marketable(level)) break;
          const order = [...level.allOrNone].find((each) => dueTo(ledger, each, false).takes.length > 0);
          if (order) return found([order], `${name(order)} could be filled whole, and rests`);
        }
        return undefined;
      }),
  },
];

/** Firm interest that came after this order, and crosses it. */
function laterAgainst(order: Interest): Interest | undefined {
  for (const { price, arrivals } of order.book.levels(opposite(order.side))) {
    if (!accepts(order, price)) break;
    const rank = arrivals.maxKey() ?? 0;
    if (rank > order.rank) return arrivals.get(rank);
  }
  return undefined;
}
