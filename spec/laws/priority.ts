import type { ClauseId } from "../clauses/catalogue";
import { opposite } from "../vocabulary/side";
import { found, name, type Law } from "./law";
import { immediacyClause, shown, wholenessClause, type Interest } from "./ledger/interest";
import type { Turn } from "./ledger/turns";
import type { Due, Take } from "./terms/due";

/** A turn whose books are known, with what its taker was due. */
export interface Taking extends Turn {
  readonly due: Due;
  /** The first that it was due and did not take. */
  readonly missed: Take | undefined;
  /** The first that it took and was not due. */
  readonly extra: Take | undefined;
}

export function takingOf(turn: Turn, due: Due): Taking {
  const { taker, executions } = turn;
  const surplus = new Map<string, Take>();
  const count = ({ source, price, quantity }: Take): void => {
    const key = `${source} ${price.toFixed()}`;
    surplus.set(key, { source, price, quantity: (surplus.get(key)?.quantity ?? 0) + quantity });
  };
  for (const take of due.takes) count({ ...take, quantity: -take.quantity });
  // What the taker did not get from its own book, it got from the legs.
  for (const { party, price, quantity } of executions.flat()) {
    if (party.book !== taker.book) continue;
    if (party !== taker) count({ source: "book", price, quantity });
    count({ source: "legs", price, quantity: party === taker ? quantity : -quantity });
  }
  const missed = [...surplus.values()].find((take) => take.quantity < 0);
  const extra = [...surplus.values()].find((take) => take.quantity > 0);
  return { due, missed: missed && { ...missed, quantity: -missed.quantity }, extra, ...turn };
}

function describe({ taker }: Turn, { source, price, quantity }: Take): string {
  return `${quantity} at ${shown(taker, price)} ${source === "book" ? "on the book" : "in the legs"}`;
}

/** The taker, those it traded with at a price that it should not have, and the first of those that it left. */
function concerned({ taker, makers, missed, extra, due }: Taking): Interest[] {
  const level =
    missed?.source === "book" ? taker.book.levelAt(opposite(taker.side), missed.price) : undefined;
  const left = level?.arrivals.get(level.arrivals.minKey() ?? 0) ?? level?.queue.minKey();
  const taken = makers.filter(({ party, price }) =>
    party.book === taker.book ? extra?.price.eq(price) : extra?.source === "legs" && !due.bar,
  );
  return [taker, ...(left ? [left] : []), ...taken.map((trade) => trade.party)];
}

function onlyAllOrNoneAt({ taker }: Taking, { source, price }: Take): boolean {
  return source === "book" && taker.book.levelAt(opposite(taker.side), price)?.firmSize === 0;
}

/** Whether a resting all-or-none order took, traded, or stood at a price that the taker was due. */
export function turnsOnAllOrNone({ taker, entering, makers, due }: Taking): boolean {
  return (
    (taker.allOrNone && !entering) ||
    makers.some(({ party }) => party.allOrNone) ||
    due.takes.some(({ price }) => taker.book.levelAt(opposite(taker.side), price)?.allOrNone.size)
  );
}

const passedOver = (taking: Taking, missed: Take, extra: Take): string =>
  `${name(taking.taker)} takes ${describe(taking, extra)} ahead of ${describe(taking, missed)}`;

export const PRIORITY: readonly Law<Taking>[] = [
  {
    id: "legging-stops-at-a-protection",
    clauses: ["ise-722.07-b-legging", "ise-722.07-a-trade-through", "ise-722.07-c-3-price-levels"],
    statement:
      "An order does not leg outside its range of value, past the trade-through limit or through too many levels.",
    check(taking) {
      const { taker, due, extra } = taking;
      if (!due.bar || extra?.source !== "legs") return undefined;
      return found([taker], `${name(taker)} takes ${describe(taking, extra)}, past a protection`, due.bar);
    },
  },
  {
    id: "best-price-first",
    clauses: [
      "regular-price-priority",
      "complex-price-priority",
      "complex-legging-depth",
      "order-all-or-none-resting",
    ],
    statement: "An order takes no price while it could trade at a better one.",
    check(taking) {
      const { taker, missed, extra } = taking;
      if (!missed || extra?.source !== missed.source) return undefined;
      const byPrice = taker.book.strategy ? "complex-price-priority" : "regular-price-priority";
      const onBook = onlyAllOrNoneAt(taking, missed) ? "order-all-or-none-resting" : byPrice;
      return found(
        concerned(taking),
        passedOver(taking, missed, extra),
        missed.source === "book" ? onBook : "complex-legging-depth",
      );
    },
  },
  {
    id: "book-or-legs",
    clauses: ["complex-book-or-legs", "pcx-6.91-c-3-legs-first"],
    statement:
      "An order takes the better of the complex book and the legs, and at one price the one that the rulebook puts first.",
    check(taking) {
      const { missed, extra } = taking;
      return missed && extra && found(concerned(taking), passedOver(taking, missed, extra));
    },
  },
  {
    id: "takes-all-it-can",
    clauses: [
      "order-limit",
      "order-market",
      "regular-quotes",
      "regular-ioc",
      "regular-fok",
      "regular-all-or-none",
      "complex-against-complex",
      "complex-one-book",
      "complex-away-ignored",
      "complex-ioc",
      "complex-fok",
      "complex-all-or-none",
      "complex-legging",
      "complex-legging-depth",
      "phase-opening",
      "order-all-or-none-resting",
      "ise-722-b-3-iii-price-improvement",
    ],
    statement: "An order trades all that it lawfully can, up to its limit.",
    check(taking) {
      const { taker, missed } = taking;
      return (
        missed &&
        found(
          concerned(taking),
          `${name(taker)} could take ${describe(taking, missed)}, and does not`,
          dutyToTake(taking, missed),
        )
      );
    },
  },
  {
    id: "takes-no-more",
    clauses: ["order-limit", "complex-legging", "order-all-or-none-resting", "ise-722.04-counting"],
    statement: "An order takes nothing that the books do not offer it.",
    check(taking) {
      const { ledger, taker, extra } = taking;
      if (!extra) return undefined;
      const legs =
        extra.source === "legs" && ledger.inForce("complex-legging") ? "complex-legging" : undefined;
      const clause = taking.makers.some(({ party }) => party.allOrNone) ? "order-all-or-none-resting" : legs;
      return found(
        concerned(taking),
        `${name(taker)} takes ${describe(taking, extra)} that is not there for it`,
        taker.kind === "quote" ? (taking.due.bar ?? clause) : clause,
      );
    },
  },
];

function dutyToTake(taking: Taking, missed: Take): ClauseId {
  const { taker, waited, makers, due } = taking;
  const { book } = taker;
  const whole = wholenessClause(taker);
  if (waited && makers.length === 0) return waited;
  if (onlyAllOrNoneAt(taking, missed)) return "order-all-or-none-resting";
  if (whole) return whole;
  if (!book.strategy)
    return immediacyClause(taker) ?? (taker.kind === "quote" ? "regular-quotes" : "order-limit");
  if (makers.length === 0 && book.legs.some((leg) => leg.book.away.buy ?? leg.book.away.sell))
    return "complex-away-ignored";
  if (missed.source === "legs") {
    const first = due.takes.find((take) => take.source === "legs");
    return first?.price.eq(missed.price) ? "complex-legging" : "complex-legging-depth";
  }
  if (concerned(taking)[1]?.mirrored !== taker.mirrored) return "complex-one-book";
  return taker.timeInForce === "ioc" ? "complex-ioc" : "complex-against-complex";
}
