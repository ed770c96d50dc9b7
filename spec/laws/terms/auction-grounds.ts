import type { ClauseId } from "../../clauses/catalogue";
import type { PeriodName } from "../../rulebooks/rulebook";
import { isMultipleOf, PENNY, type Price } from "../../vocabulary/price";
import { SIDES } from "../../vocabulary/side";
import { accepts, prefers, type Interest } from "../ledger/interest";
import type { Auction, Ledger, Mechanism } from "../ledger/ledger";
import { canTradeAt } from "./auction-due";
import {
  ground,
  minimumPriceGround,
  optional,
  productGrounds,
  seriesPriceGrounds,
  sizeGround,
  type Ground,
} from "./grounds";
import { derivedPrice } from "./leg-market";

interface MechanismClauses {
  readonly offered: ClauseId;
  readonly outcome: ClauseId;
  readonly timer?: { readonly period: PeriodName; readonly clause: ClauseId };
  readonly minimum?: { readonly contracts: number; readonly clause: ClauseId };
}

const BLOCK_SIZE = { contracts: 50, clause: "ise-716-block-size" } as const;

export const MECHANISMS: Record<Mechanism, MechanismClauses> = {
  facilitate: {
    offered: "ise-716-d-facilitation",
    outcome: "ise-716-d-4-ii-guarantee",
    timer: { period: "facilitationMs", clause: "ise-716.02-facilitation-period" },
    minimum: BLOCK_SIZE,
  },
  block: {
    offered: "ise-716-c-block",
    outcome: "ise-716-c-block",
    timer: { period: "blockMs", clause: "ise-716.02-block-period" },
    minimum: BLOCK_SIZE,
  },
  solicit: {
    offered: "ise-716-e-solicitation",
    outcome: "ise-716-e-outcome",
    timer: { period: "solicitationMs", clause: "ise-716-e-solicitation" },
    minimum: { contracts: 500, clause: "ise-716-e-solicitation" },
  },
  pim: {
    offered: "ise-723-pim",
    outcome: "ise-723-outcome",
    timer: { period: "pimMs", clause: "ise-723-pim" },
  },
  cross: { offered: "ise-715-i-customer-cross", outcome: "ise-715-i-customer-cross" },
};

const EXEMPT = [
  ground("above-maximum-value", "ise-722.07-b-exemptions", false),
  ground("below-minimum-value", "ise-722.07-b-exemptions", false),
];

export function auctionGrounds(
  ledger: Ledger,
  mechanism: Mechanism,
  order: Interest,
  price: Price,
): Ground[] {
  const { offered, minimum } = MECHANISMS[mechanism];
  const { book, size } = order;
  const smallestLeg = size * (book.strategy ? Math.min(...book.legs.map((leg) => leg.ratio)) : 1);
  const splitClause = mechanism === "cross" ? "ise-715-i-cross-price" : "ise-716-d-complex";
  const prices = seriesPriceGrounds(ledger, order);
  return [
    ground("not-offered", "order-not-offered", !ledger.inForce(offered)),
    ground("not-open", "phase-not-open", ledger.phase !== "open"),
    ground("market-closed", "phase-close", false, () => ledger.phase === "closed"),
    ...productGrounds(ledger, order),
    ...(minimum ? [ground("below-minimum-size", minimum.clause, smallestLeg < minimum.contracts)] : []),
    sizeGround(ledger, order),
    ...(mechanism === "pim" ? pimGrounds(ledger, order, price) : prices),
    ...(mechanism === "cross" ? [crossGround(order, price)] : []),
    ground("no-lawful-leg-prices", splitClause, !canTradeAt(ledger, order, price)),
    optional(minimumPriceGround({ ...order, side: "buy" })),
    ...EXEMPT,
  ];
}

function pimGrounds(ledger: Ledger, { book }: Interest, price: Price): Ground[] {
  const tooNear = SIDES.some((side) =>
    [book.best(side)?.price, derivedPrice(book, side)].some(
      (best) => best && (side === "buy" ? price.minus(best) : best.minus(price)).lt(PENNY),
    ),
  );
  const offPenny = !isMultipleOf(price, PENNY);
  return [
    ground("price-not-positive", "regular-series", !book.strategy && price.lte(0)),
    ground("off-increment", "ise-723-pim", offPenny),
    ground("price-not-allowed", "ise-723-pim", tooNear || offPenny),
    ground("auction-running", "ise-723-pim", ledger.timers.has(book.latestPim)),
  ];
}

function crossGround({ book }: Interest, price: Price): Ground {
  const barred = SIDES.some((side) => {
    const best = book.best(side);
    return best && (prefers(side, price, best.price) || (best.price.eq(price) && best.customerSize > 0));
  });
  const atAllOrNoneCustomer = (): boolean =>
    SIDES.some((side) => [...(book.levelAt(side, price)?.allOrNone ?? [])].some((each) => each.customer));
  return ground("price-not-allowed", "ise-715-i-cross-price", barred, atAllOrNoneCustomer);
}

export function responseGrounds({ mechanism, order, price }: Auction, response: Interest): Ground[] {
  const { book, side, limit = price, size } = response;
  const indication = mechanism === "facilitate";
  const clause = indication ? "ise-716-d-2-indications" : "auction-responses";
  const best = book.best(side)?.price;
  const reachesBest = best && !limit.eq(price) && accepts(response, best);
  return [
    ground("price-not-positive", "regular-series", !book.strategy && limit.lte(0)),
    ground("response-too-large", clause, size > order.size),
    ground(
      "price-not-allowed",
      clause,
      !accepts(order, limit) || (indication && reachesBest),
      () => !book.strategy && limit.lte(0),
    ),
    ...EXEMPT,
  ];
}
