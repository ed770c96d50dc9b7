import { isMultipleOf, lesserOf, parsePrice, ZERO, type Price } from "../../spec/vocabulary/price";
import { SIDES, type Side } from "../../spec/vocabulary/side";
import { legSide } from "../../spec/vocabulary/strategy";
import type { BookLeg, ComplexBook } from "../books/book";
import { plusLeg } from "../books/derived-market";
import { tradeThroughLimit } from "../protections/trade-through";
import type { Rules } from "../rules";
import { solve, type Unknown } from "./whole-numbers";

/** A price for each leg of a strategy. */
export type Split = ReadonlyMap<BookLeg, Price>;

const PENNY_DECIMALS = 2;
/** In ticks, and above any price that a leg with no offer could need. */
const NO_CEILING = 10n ** 30n;

/** Lawful leg prices for a trade between complex orders at a net price, if there are any. */
export function lawfulSplit(rules: Rules, book: ComplexBook, net: Price): Split | undefined {
  rules.invoke("complex-leg-prices");
  rules.invoke("complex-leg-markets");
  const stock = book.nonOptionLeg;
  if (stock) rules.invoke(book.optionLegs.length === 1 ? "ise-722-b-2-form-a" : "ise-722-b-2-form-b");
  const optionsNet = stock?.price ? plusLeg(net, stock, stock.price, -stock.ratio) : net;
  if (SIDES.some((side) => stepsAheadOfCustomer(rules, book, side, optionsNet))) return undefined;

  const anyDecimal = rules.applies("ise-722-b-1-off-increment");
  const { below3, from3 } = rules.settings.ofClass(book.underlying).increment;
  const strictly = anyDecimal && !isMultipleOf(optionsNet, lesserOf(below3, from3));
  const decimals = Math.max(PENNY_DECIMALS, anyDecimal ? net.decimalPlaces() : 0);
  if (optionsNet.decimalPlaces() > decimals) return undefined;

  const perDollar = parsePrice("1".padEnd(decimals + 1, "0"));
  const unknowns = book.optionLegs.map((leg) => legUnknown(rules, leg, perDollar, strictly));
  const ticks = solve(unknowns, floorTicks(optionsNet, perDollar));
  if (!ticks) return undefined;
  const split = new Map(
    book.optionLegs.map((leg, index) => [leg, parsePrice(String(ticks[index])).dividedBy(perDollar)]),
  );
  return stock?.price ? split.set(stock, stock.price) : split;
}

/** 722(b)(2): at a side of the derived market no leg betters its own, so a customer there keeps priority. */
function stepsAheadOfCustomer(rules: Rules, book: ComplexBook, side: Side, net: Price): boolean {
  rules.invoke("complex-leg-customers");
  const bests = book.optionLegs.map((leg) => ({ leg, best: leg.book.ladder(legSide(leg, side)).best }));
  if (!bests.some(({ best }) => best?.customerQuantity)) return false;
  let derived = ZERO;
  for (const { leg, best } of bests) {
    if (!best) return false;
    derived = plusLeg(derived, leg, best.price, leg.ratio);
  }
  return derived.equals(net);
}

/** A leg's price in ticks: above zero, within its own market and within the trade-through limit. */
function legUnknown(rules: Rules, leg: BookLeg, perDollar: Price, strictly: boolean): Unknown {
  const floor = (price: Price): bigint => floorTicks(price, perDollar);
  const ceiling = (price: Price): bigint => -floor(price.negated());
  const bid = leg.book.bids.best?.price;
  const offer = leg.book.offers.best?.price;
  const lowLimit = tradeThroughLimit(rules, leg.book, "buy");
  const highLimit = tradeThroughLimit(rules, leg.book, "sell");
  const lows = [bid && (strictly ? floor(bid) + 1n : ceiling(bid)), lowLimit && ceiling(lowLimit)];
  const highs = [offer && (strictly ? ceiling(offer) - 1n : floor(offer)), highLimit && floor(highLimit)];
  const low = lows.reduce<bigint>((most, each) => (each !== undefined && each > most ? each : most), 1n);
  const high = highs.reduce<bigint>(
    (min, each) => (each !== undefined && each < min ? each : min),
    NO_CEILING,
  );
  const fromMiddle = rules.settings.readings.legSplit === "middle" && high < NO_CEILING;
  const weight = BigInt(leg.side === "buy" ? leg.ratio : -leg.ratio);
  return { weight, low, high, start: fromMiddle ? (low + high) / 2n : low };
}

function floorTicks(price: Price, perDollar: Price): bigint {
  return BigInt(price.times(perDollar).floor().toFixed());
}
