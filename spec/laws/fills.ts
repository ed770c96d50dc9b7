import type { ClauseId } from "../clauses/catalogue";
import { parseInstrument } from "../vocabulary/instrument";
import { formatPrice, parsePrice, ZERO } from "../vocabulary/price";
import { legSide } from "../vocabulary/strategy";
import { firstOf, found, name, sum, type Law } from "./law";
import { accepts, shown, type Interest } from "./ledger/interest";
import type { Ledger } from "./ledger/ledger";
import type { Trade } from "./ledger/step";
import { MECHANISMS } from "./terms/auction-grounds";
import { netOf } from "./terms/leg-market";

export interface Fill extends Trade {
  readonly ledger: Ledger;
}

/** The clause whose timer holds an order, or the other side of its auction, until it ends. */
export function timerHolding(ledger: Ledger, { id }: Interest): ClauseId | undefined {
  const timer = ledger.timers.get(id);
  if (!timer) return undefined;
  return timer.auction
    ? MECHANISMS[timer.auction.mechanism].timer?.clause
    : "ise-722-b-3-iii-price-improvement";
}

export const TIMER_CLAUSES: readonly ClauseId[] = [
  ...Object.values(MECHANISMS).flatMap(({ timer }) => timer?.clause ?? []),
  "ise-722-b-3-iii-price-improvement",
];

/** What holds of any one fill, whatever else happened. */
export const FILLS: readonly Law<Fill>[] = [
  {
    id: "trades-only-when-open",
    clauses: ["phase-not-open"],
    statement: "Nothing trades unless the market is open.",
    check: ({ ledger, party }) =>
      ledger.phase === "open"
        ? undefined
        : found([party], `${name(party)} trades in the phase "${ledger.phase}"`),
  },
  {
    id: "floor-orders-stay-off",
    clauses: ["pcx-6.91-c-1-routing"],
    statement: "An order that was routed to the floor does not trade electronically.",
    check: ({ party }) =>
      party.place === "floor" ? found([party], `${name(party)} trades, but was routed`) : undefined,
  },
  {
    id: "never-early",
    clauses: TIMER_CLAUSES,
    statement:
      "An order that is auctioned, or exposed for price improvement, does not trade before its period ends.",
    check({ ledger, party }) {
      const early = (ledger.timers.get(party.id)?.deadline ?? ledger.now) - ledger.now;
      if (early === 0) return undefined;
      return found(
        [party],
        `${name(party)} trades ${early} ms before its period ends`,
        timerHolding(ledger, party),
      );
    },
  },
  {
    id: "within-limit",
    clauses: ["order-limit"],
    statement: "No fill is at a worse price than its limit.",
    check({ party, price }) {
      if (!party.limit || accepts(party, price)) return undefined;
      return found(
        [party],
        `${name(party)} trades at ${shown(party, price)}, beyond its limit of ${shown(party, party.limit)}`,
      );
    },
  },
  {
    id: "legs-in-ratio",
    clauses: ["complex-leg-prices"],
    statement: "A complex fill lists every leg and no other, on the party's side of it and in ratio.",
    check({ party, quantity, fill }) {
      const { strategy } = party.book;
      if (!strategy) return undefined;
      const listed = fill.legs ?? [];
      const wrong = firstOf(strategy.legs, (leg) => {
        const side = legSide(leg, party.side);
        const { symbol } = leg.instrument;
        const parts = listed.filter(
          (part) => part.side === side && parseInstrument(part.instrument).symbol === symbol,
        );
        const contracts = sum(parts, (part) => part.quantity);
        return contracts === quantity * leg.ratio
          ? undefined
          : `should ${side} ${quantity * leg.ratio} of ${symbol}, not ${contracts}`;
      });
      const surplus =
        sum(listed, (part) => part.quantity) > quantity * sum(strategy.legs, (leg) => leg.ratio);
      const fault = wrong ?? (surplus ? "lists a leg that is not in its strategy" : undefined);
      return fault === undefined
        ? undefined
        : found([party], `a fill of ${quantity} for ${name(party)} ${fault}`);
    },
  },
  {
    id: "legs-sum-to-net",
    clauses: ["complex-leg-prices"],
    statement: "The leg prices of a complex fill are above zero and add up to its net price.",
    check({ party, quantity, fill }) {
      if (!party.book.strategy) return undefined;
      const parts = (fill.legs ?? []).map((part) => ({ ...part, price: parsePrice(part.price) }));
      const free = parts.find((part) => part.price.lte(0));
      if (free)
        return found([party], `${name(party)} trades ${free.instrument} at ${formatPrice(free.price)}`);
      const paid = parts.reduce((total, part) => total.plus(netOf(part, part.price, part.quantity)), ZERO);
      const net = fill.side === "buy" ? paid : paid.negated();
      if (net.eq(parsePrice(fill.price).times(quantity))) return undefined;
      const each = formatPrice(net.div(quantity).toDecimalPlaces(9));
      return found([party], `the legs of ${name(party)} add up to ${each}, not to ${fill.price}`);
    },
  },
  {
    id: "non-option-leg-at-its-price",
    clauses: ["ise-722.01-disclosure"],
    statement: "A non-option leg is filled at the price that the order names.",
    check: ({ party, fill }) =>
      firstOf(party.book.strategy?.legs ?? [], ({ instrument, price }) => {
        const other =
          price && fill.legs?.find((part) => part.instrument === instrument.symbol && !price.eq(part.price));
        return (
          other &&
          found(
            [party],
            `${name(party)} names ${formatPrice(price)} for ${other.instrument}, but trades it at ${other.price}`,
          )
        );
      }),
  },
];
