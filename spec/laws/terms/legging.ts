import type { ClauseId } from "../../clauses/catalogue";
import { ZERO, type Price } from "../../vocabulary/price";
import { opposite, type Side } from "../../vocabulary/side";
import { sum } from "../law";
import type { Book, BookLeg } from "../ledger/book";
import { prefers } from "../ledger/interest";
import type { Ledger } from "../ledger/ledger";
import {
  customersAt,
  hasOnlyOptionLegs,
  netOf,
  restingSide,
  slicesOf,
  tradeThroughBound,
} from "./leg-market";
import type { Legged, Slice } from "./leg-market";
import { rangeOf } from "./range";

/** Units that the legs offer at one net price. */
export interface Run {
  readonly price: Price;
  readonly units: number;
  /** What the first of them takes from each leg. */
  readonly unit: readonly { readonly leg: BookLeg; readonly slices: readonly Slice[] }[];
}

export function nextRun(ledger: Ledger, book: Book, { side, units: done }: Legged): Run | undefined {
  if (!ledger.inForce("complex-legging") || !hasOnlyOptionLegs(book)) return undefined;
  const unit = [];
  let [price, units] = [ZERO, Infinity];
  for (const leg of book.legs) {
    const slices = slicesOf(leg.book, restingSide(leg, side), done * leg.ratio, leg.ratio);
    const [best] = slices;
    if (!best || sum(slices, (slice) => slice.quantity) < leg.ratio) return undefined;
    for (const slice of slices) price = price.plus(netOf(leg, slice.level.price, slice.quantity));
    units = Math.min(units, Math.max(1, Math.floor((best.level.firmSize - best.after) / leg.ratio)));
    unit.push({ leg, slices });
  }
  return { price, units, unit };
}

/** How many units of a run it takes to fill every customer at the legs' best prices. */
export function unitsToFillCustomers({ unit }: Run): number {
  return Math.max(
    ...unit.map(({ leg, slices: [best] }) => (best ? Math.ceil(customersAt(best) / leg.ratio) : 0)),
  );
}

/** The protection that bars a run, if one does. */
export function barOn(ledger: Ledger, book: Book, side: Side, run: Run): ClauseId | undefined {
  const bound = rangeOf(ledger, book)?.[side === "buy" ? "max" : "min"];
  if (bound && prefers(side, bound, run.price)) return "ise-722.07-b-legging";

  const tradesThrough = run.unit.some(({ leg, slices }) => {
    const resting = restingSide(leg, side);
    const furthest = tradeThroughBound(ledger, leg, resting, slices[0]?.level.price);
    return furthest && slices.some((slice) => prefers(opposite(resting), furthest, slice.level.price));
  });
  if (tradesThrough) return "ise-722.07-a-trade-through";

  const { priceLevels } = ledger.settings.ofClass(book.underlying);
  const tooDeep = run.unit.some(
    ({ leg, slices }) =>
      !leg.book.away[restingSide(leg, side)] && slices.some((slice) => slice.depth > priceLevels),
  );
  return tooDeep && ledger.inForce("ise-722.07-c-3-price-levels") ? "ise-722.07-c-3-price-levels" : undefined;
}

/** Whether a single unit could take a leg from more price levels than are allowed. */
export function canSpanTooManyLevels(ledger: Ledger, { legs, underlying }: Book): boolean {
  if (!ledger.inForce("ise-722.07-c-3-price-levels")) return false;
  return legs.some((leg) => leg.ratio > ledger.settings.ofClass(underlying).priceLevels);
}
