import type { Readings } from "../../protocol/settings";
import { sum } from "../law";
import type { Interest } from "../ledger/interest";
import { goesByTime, inPriority, Level } from "../ledger/level";

export type Shares = Map<Interest, number>;

/** `quantity` times `part` over `whole`. The product can pass what a number holds exactly. */
export function partOf(quantity: number, part: number, whole: number, rounding: "up" | "down"): number {
  const lift = rounding === "up" ? BigInt(whole - 1) : 0n;
  return Number((BigInt(quantity) * BigInt(part) + lift) / BigInt(whole));
}

/** Who gets what, when `quantity` is wanted from one level. Those who get nothing are absent. */
export function sharesOf(level: Level, quantity: number, readings: Readings, preferred?: Interest): Shares {
  const shares = wholeSharesOf(level, quantity, readings, [...level.allOrNone], preferred);
  // What is left once all the others are filled is offered to those that were left out.
  for (;;) {
    const left = quantity - sum(shares.values(), (share) => share);
    const leftOut = [...level.allOrNone].filter((each) => !shares.has(each) && each.open <= left);
    if (leftOut.length === 0) return shares;
    const alone = new Level(level.price, level.allocation);
    for (const each of leftOut) alone.add(each);
    for (const [each, share] of wholeSharesOf(alone, left, readings, leftOut)) shares.set(each, share);
  }
}

/** Where the share of an all-or-none order falls short it is left out, and the rest share again. */
function wholeSharesOf(
  level: Level,
  quantity: number,
  readings: Readings,
  allOrNone: readonly Interest[],
  preferred?: Interest,
): Shares {
  const whole = allOrNone.filter((each) => each.open <= quantity).sort(inPriority(level.allocation));
  for (;;) {
    const shares = shareOnce(level, quantity, readings, new Set(whole), preferred);
    const short = whole.findIndex(
      (each) => !goesByTime(level.allocation, each) && shares.get(each) !== each.open,
    );
    if (short < 0) return shares;
    whole.splice(short, 1);
  }
}

/** The same for legging, which leaves all-or-none orders alone. */
export function firmSharesOf(level: Level, quantity: number, readings: Readings): Shares {
  return shareOnce(level, quantity, readings, new Set());
}

/** `whole` is the all-or-none orders that take part. */
function shareOnce(
  level: Level,
  quantity: number,
  readings: Readings,
  whole: ReadonlySet<Interest>,
  preferred?: Interest,
): Shares {
  const shares: Shares = new Map();
  let left = quantity;
  const give = (to: Interest, share: number): void => {
    const given = Math.min(share, left, to.open - (shares.get(to) ?? 0));
    if (given > 0) shares.set(to, (shares.get(to) ?? 0) + given);
    left -= given;
  };

  const bySize = [...whole].filter((each) => !goesByTime(level.allocation, each));
  let pool = level.firmSize + sum(bySize, (each) => each.open);
  for (const each of level.queue.keys()) {
    if (left === 0 || !goesByTime(level.allocation, each)) break;
    if (!each.allOrNone) pool -= each.open;
    if (!each.allOrNone || (whole.has(each) && each.open <= left)) give(each, each.open);
  }

  if (preferred && left > 0) {
    const others = level.arrivals.size - level.firmCustomers + bySize.length - 1;
    const { entitlementRounding: rounding } = readings;
    const fixedPart = partOf(left, others === 1 ? 60 : 40, 100, rounding);
    give(preferred, Math.max(fixedPart, partOf(left, preferred.open, pool, rounding)));
    pool -= preferred.open;
  }

  const [toShare, total] = [left, pool];
  for (const each of level.queue.keys()) {
    if (left === 0) break;
    if (goesByTime(level.allocation, each) || each === preferred || (each.allOrNone && !whole.has(each)))
      continue;
    const afresh = readings.sizeRounding === "recomputed";
    give(each, afresh ? partOf(left, each.open, pool, "up") : partOf(toShare, each.open, total, "up"));
    pool -= each.open;
  }

  if (preferred) give(preferred, left);
  return shares;
}
