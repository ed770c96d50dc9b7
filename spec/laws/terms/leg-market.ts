import { lesserOf, percentOf, ZERO, type Price } from "../../vocabulary/price";
import { opposite, type Side } from "../../vocabulary/side";
import { legSide } from "../../vocabulary/strategy";
import { firstOf } from "../law";
import type { Book, BookLeg } from "../ledger/book";
import { prefers } from "../ledger/interest";
import type { Ledger } from "../ledger/ledger";
import type { Level } from "../ledger/level";

/** Contracts taken from one level. */
export interface Slice {
  readonly level: Level;
  readonly quantity: number;
  /** What had been taken from the level before them. */
  readonly after: number;
  /** 1 for the best price. */
  readonly depth: number;
}

/** How far an order on one side of a strategy has legged. The ledger shows the legs as they were before. */
export interface Legged {
  readonly side: Side;
  readonly units: number;
  /** If given, only interest that came before this rank counts. */
  readonly before?: number | undefined;
}

export const NOT_LEGGED: Legged = { side: "buy", units: 0 };

/** The side of a leg's book that a party on this side of the strategy trades against. */
export function restingSide(leg: BookLeg, side: Side): Side {
  return opposite(legSide(leg, side));
}

/** The next `contracts` of firm interest, best price first, once `skipped` have gone. Fewer if there are fewer. */
export function slicesOf(book: Book, side: Side, skipped: number, contracts: number): Slice[] {
  const slices: Slice[] = [];
  let [skip, wanted, depth] = [skipped, contracts, 0];
  for (const level of book.levels(side)) {
    if (wanted === 0) break;
    if (level.firmSize > 0) depth++;
    const after = Math.min(skip, level.firmSize);
    const quantity = Math.min(wanted, level.firmSize - after);
    if (quantity > 0) slices.push({ level, quantity, after, depth });
    skip -= after;
    wanted -= quantity;
  }
  return slices;
}

/** The best bid (`buy`) or offer (`sell`) of a leg. */
export function bestIn(leg: BookLeg, side: Side, legged: Legged): Slice | undefined {
  if (legged.before !== undefined) return bestBefore(leg.book, side, legged.before);
  const taken = restingSide(leg, legged.side) === side ? legged.units * leg.ratio : 0;
  return slicesOf(leg.book, side, taken, 1)[0];
}

function bestBefore(book: Book, side: Side, rank: number): Slice | undefined {
  const level = firstOf(book.levels(side), (each) =>
    (each.arrivals.minKey() ?? rank) < rank ? each : undefined,
  );
  if (!level) return undefined;
  const first = firstOf(level.queue.keys(), (each) => (each.allOrNone ? undefined : each));
  const customersCameLater = !first || first.rank > rank;
  return { level, quantity: 1, after: customersCameLater ? level.customerSize : 0, depth: 1 };
}

/** Customers trade first, so they are the first to go. */
export function customersAt({ level, after }: Slice): number {
  return Math.max(0, level.customerSize - after);
}

/** What a leg at this price adds to the net price. */
export function netOf(leg: Pick<BookLeg, "side">, price: Price, contracts: number): Price {
  return price.times(leg.side === "buy" ? contracts : -contracts);
}

/** The bid (`buy`) or offer (`sell`) of a strategy's option legs at their best prices. */
export function legsMarket(
  book: Book,
  side: Side,
  legged: Legged,
): { price: Price; customer: boolean } | undefined {
  let [price, customer] = [ZERO, false];
  for (const leg of book.legs) {
    const best = bestIn(leg, legSide(leg, side), legged);
    if (!best) return undefined;
    price = price.plus(netOf(leg, best.level.price, leg.ratio));
    customer ||= customersAt(best) > 0;
  }
  return { price, customer };
}

export function hasOnlyOptionLegs(book: Book): boolean {
  return book.legs.length === book.strategy?.legs.length;
}

export function derivedPrice(book: Book, side: Side): Price | undefined {
  return hasOnlyOptionLegs(book) ? legsMarket(book, side, NOT_LEGGED)?.price : undefined;
}

/** The furthest that a leg may trade through the national best bid (`buy`) or offer (`sell`). */
export function tradeThroughBound(
  ledger: Ledger,
  leg: Pick<BookLeg, "book">,
  side: Side,
  own?: Price,
): Price | undefined {
  if (!ledger.inForce("ise-722.07-a-trade-through")) return undefined;
  const away = leg.book.away[side];
  const national = away && (!own || prefers(opposite(side), away, own)) ? away : own;
  if (!national) return undefined;
  const { amount, percent } = ledger.settings.tradeThrough;
  const allowed = lesserOf(amount, percentOf(national, percent));
  return side === "buy" ? national.minus(allowed) : national.plus(allowed);
}
