import type { Price } from "../../vocabulary/price";
import { opposite, SIDES } from "../../vocabulary/side";
import { groupBy, sum } from "../law";
import { prefers, type Interest } from "../ledger/interest";
import type { Auction, Ledger } from "../ledger/ledger";
import { Level } from "../ledger/level";
import { NOT_LEGGED } from "./leg-market";
import { partOf, sharesOf } from "./shares";
import { hasLawfulSplit } from "./split";

const CUT_OFF_MS = 10_000;

/** What one party trades with an auctioned order. */
export interface Award {
  readonly party: Interest;
  readonly quantity: number;
  readonly price: Price;
}

/** How an auction must end, if it ends now. With no awards, the order is cancelled. */
export function awardsOf(ledger: Ledger, auction: Auction): Award[] {
  const { mechanism, order, contra, price } = auction;
  if (!canTradeAt(ledger, order, price)) return [];
  const crossing = (quantity: number): Award[] =>
    contra && quantity > 0 ? [{ party: contra, quantity, price }] : [];
  if (mechanism === "cross") return crossing(order.open);

  const competing = competingWith(ledger, auction);
  const best = bestFirst(ledger, competing, order.open);
  if (mechanism === "block") return best;

  const better = best.filter((award) => !award.price.eq(price));
  if (total(better) === order.open) return better;
  if (mechanism === "solicit") {
    if (!customerInTheWay(auction)) return crossing(order.open);
    return total(best) === order.open ? best : [];
  }

  const customers = best.filter((award) => award.price.eq(price) && award.party.customer);
  const left = order.open - total(better) - total(customers);
  const rounding = mechanism === "pim" ? ledger.settings.readings.entitlementRounding : "up";
  const guarantee = Math.min(left, Math.max(1, partOf(order.size, 40, 100, rounding)));
  const crowd = competing.filter((each) => !each.customer && each.limit?.eq(price));
  const shared = bestFirst(ledger, crowd, left - guarantee);
  // 716(d)(4)(i): a customer who bid more than it had to pays only the facilitation price.
  const improved = better.map((award) =>
    mechanism === "facilitate" && award.party.customer ? { ...award, price } : award,
  );
  return [...improved, ...customers, ...crossing(left - total(shared)), ...shared];
}

function total(awards: readonly Award[]): number {
  return sum(awards, (award) => award.quantity);
}

export function canTradeAt(ledger: Ledger, { book }: Interest, net: Price): boolean {
  return !book.strategy || hasLawfulSplit({ ledger, book, net, legged: NOT_LEGGED });
}

/** The pilot's improving order or quote that came too near the end. */
export function isLate(ledger: Ledger, { mechanism, price }: Auction, interest: Interest): boolean {
  if (mechanism !== "facilitate" || !ledger.inForce("ise-716-d-3-cut-off")) return false;
  return interest.place === "book" && !interest.limit?.eq(price) && ledger.now - interest.since < CUT_OFF_MS;
}

/** The responses, and the firm orders and quotes, at the auction's price or better. */
function competingWith(ledger: Ledger, auction: Auction): Interest[] {
  const { order, price, responses } = auction;
  const competing = [...responses].filter((each) => each.open > 0);
  for (const level of order.book.levels(opposite(order.side))) {
    if (prefers(order.side, price, level.price)) break;
    for (const each of level.arrivals.values()) if (!isLate(ledger, auction, each)) competing.push(each);
  }
  return competing;
}

/** Best price first, each at its own price: customers by time, then the others by size. */
function bestFirst(ledger: Ledger, competing: readonly Interest[], quantity: number): Award[] {
  const levels = [...groupBy(competing, (each) => each.limit?.toFixed()).values()].flatMap((group) => {
    const [first] = group;
    if (!first?.limit || !canTradeAt(ledger, first, first.limit)) return [];
    const level = new Level(first.limit, "customer-pro-rata");
    for (const each of group) level.add(each);
    return [level];
  });
  const direction = competing[0]?.side === "sell" ? 1 : -1;
  const awards: Award[] = [];
  for (const level of levels.sort((a, b) => direction * a.price.cmp(b.price))) {
    const shares = sharesOf(level, quantity - total(awards), ledger.settings.readings);
    for (const [party, share] of shares) awards.push({ party, quantity: share, price: level.price });
  }
  return awards;
}

/** Whether a customer's order rests, on either side, at the auction's price or better. */
function customerInTheWay({ order, price }: Auction): boolean {
  return SIDES.some((side) => {
    for (const level of order.book.levels(side)) {
      if (prefers(side, level.price, price)) break;
      if (level.customerSize > 0) return true;
    }
    return false;
  });
}
