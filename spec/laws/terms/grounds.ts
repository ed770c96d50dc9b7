import type { ClauseId } from "../../clauses/catalogue";
import type { RejectReason } from "../../protocol/reasons";
import type { CommandOf } from "../../protocol/requests";
import { isMultipleOf, greaterOf, parsePrice, PENNY, percentOf, type Price } from "../../vocabulary/price";
import { opposite } from "../../vocabulary/side";
import { greatestCommonDivisor } from "../../vocabulary/strategy";
import { sum } from "../law";
import { accepts, isImmediate, prefers, type Interest } from "../ledger/interest";
import type { Ledger } from "../ledger/ledger";
import { definitionOf, nonOptionLegs, sendsToFloor } from "./definition";
import { exposureClause, wouldCrossTooEarly } from "./exposure";
import { derivedPrice } from "./leg-market";
import { mirrorOf, rangeOf } from "./range";
import { parseInstrument } from "../../vocabulary/instrument";

/** A reason to reject that bears on a request. It counts only where its clause is in force. */
export interface Ground {
  readonly reason: RejectReason;
  readonly clause: ClauseId;
  /** Whether the request must be rejected for it. */
  readonly applies: boolean;
  /** Whether it may be, where it need not: the texts leave that open, or another law sees what comes of it. */
  readonly permits: (() => boolean) | undefined;
}

export function ground(
  reason: RejectReason,
  clause: ClauseId,
  applies: unknown,
  permits?: () => boolean,
): Ground {
  return { reason, clause, applies: Boolean(applies), permits };
}

export function optional({ reason, clause, applies, permits }: Ground): Ground {
  return ground(reason, clause, false, () => applies || (permits?.() ?? false));
}

/** What is traded, whatever the price. */
export function productGrounds(ledger: Ledger, { book }: Interest, delta?: string): Ground[] {
  const { strategy } = book;
  if (!strategy)
    return [ground("not-an-option", "regular-series", parseInstrument(book.key).kind !== "option")];
  const { met, clause } = definitionOf(ledger, strategy, delta === undefined ? undefined : parsePrice(delta));
  const repeated = new Set(strategy.legs.map((leg) => leg.instrument.symbol)).size < strategy.legs.length;
  const divisor = strategy.legs.reduce((so, leg) => greatestCommonDivisor(so, leg.ratio), 0);
  return [
    ground("repeated-series", "complex-lowest-terms", repeated),
    ground("unreduced-ratio", "complex-lowest-terms", divisor > 1),
    ground("not-a-complex-order", clause, !met, () => repeated || divisor > 1),
    ground(
      "non-option-price-missing",
      "ise-722.01-disclosure",
      nonOptionLegs(strategy).some((leg) => !leg.price),
    ),
  ];
}

export function seriesPriceGrounds(ledger: Ledger, { book, limit }: Interest): Ground[] {
  if (book.strategy || !limit) return [];
  const { below3, from3 } = ledger.settings.ofClass(book.underlying).increment;
  return [
    ground("price-not-positive", "regular-series", limit.lte(0)),
    ground("off-increment", "regular-increments", !isMultipleOf(limit, limit.lt(3) ? below3 : from3)),
  ];
}

export function sizeGround(ledger: Ledger, { book, size }: Interest): Ground {
  const tooLarge = book.legs.some((leg) => leg.ratio * size > ledger.settings.maxLegSize);
  return ground("leg-too-large", "ise-722.07-c-2-size", tooLarge);
}

export function minimumPriceGround({ book, side, limit }: Interest): Ground {
  const buysEveryLeg = side === "buy" && book.strategy?.legs.every((leg) => leg.side === "buy");
  const least = (): Price => PENNY.times(sum(book.legs, (leg) => leg.ratio));
  return ground("below-minimum-net-price", "complex-minimum-price", buysEveryLeg && limit?.lt(least()));
}

/** The price and size of an order, or of one side of a quote. */
export function restingGrounds(ledger: Ledger, interest: Interest): Ground[] {
  const { book, limit, mirrored } = interest;
  if (!book.strategy) return seriesPriceGrounds(ledger, interest);
  const minimum = minimumPriceGround(interest);
  const grounds = [
    sendsToFloor(ledger, book.strategy) ? optional(minimum) : minimum,
    sizeGround(ledger, interest),
    ground("off-increment", "complex-net-price", false),
    ground("price-not-positive", "complex-net-price", false),
  ];
  const range = rangeOf(ledger, book);
  if (!range || !limit) return grounds;
  const [{ clause, min, max }, price] = mirrored ? [mirrorOf(range), limit.negated()] : [range, limit];
  return [
    ...grounds,
    ground("above-maximum-value", clause, max?.lt(price)),
    ground("below-minimum-value", clause, min?.gt(price)),
  ];
}

export function orderGrounds(ledger: Ledger, order: Interest): Ground[] {
  const { book, electronic, allOrNone } = order;
  return [
    ...restingGrounds(ledger, order),
    ground("all-or-none-must-be-immediate", "order-all-or-none-immediate", allOrNone && !isImmediate(order)),
    ground("too-far-through-market", "ise-722.07-c-1-limit-price", isTooFarThrough(ledger, order)),
    book.strategy
      ? ground("electronically-generated", "ise-722-b-5-exemption", false)
      : ground("electronically-generated", "ise-717-f-electronic", electronic && !improvesAndRests(order)),
    ground("not-exposed", exposureClause(order), false, () => wouldCrossTooEarly(ledger, order)),
  ];
}

function isTooFarThrough(ledger: Ledger, { book, side, limit }: Interest): boolean {
  const market = ledger.inForce("ise-722.07-c-1-limit-price") && derivedPrice(book, opposite(side));
  if (!market || !limit) return false;
  const { amount, percent } = ledger.settings.limitOrderPrice;
  const through = side === "buy" ? limit.minus(market) : market.minus(limit);
  return through.gt(greaterOf(amount, percentOf(market.abs(), percent)));
}

function improvesAndRests(order: Interest): boolean {
  const { book, side, limit } = order;
  const [own, other] = [book.best(side), book.best(opposite(side))];
  if (!limit || (other && accepts(order, other.price))) return false;
  return !own || prefers(side, own.price, limit);
}

export function quoteGrounds(
  ledger: Ledger,
  request: CommandOf<"quote">,
  sides: readonly Interest[],
): Ground[] {
  const { member, bid, offer, priceImprovement } = request;
  const book = sides[0]?.book;
  const complex = book?.strategy !== undefined;
  return [
    ground("not-offered", "order-not-offered", complex && !ledger.inForce("ise-722.03-quotes")),
    ground("crossed-quote", "regular-quotes", bid && offer && parsePrice(bid.price).gte(offer.price)),
    ground(
      "not-appointed",
      "ise-722.03-appointment",
      complex && !ledger.settings.isAppointed(member, book.underlying),
    ),
    ground(
      "quote-marked-for-improvement",
      "ise-722.03-no-improvement",
      complex && priceImprovement,
      () => !!priceImprovement,
    ),
    ...sides.flatMap((side) => restingGrounds(ledger, side)),
  ];
}
