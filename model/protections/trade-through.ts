import type { Allowance } from "../../spec/rulebooks/settings";
import { lesserOf, percentOf, type Price } from "../../spec/vocabulary/price";
import type { Side } from "../../spec/vocabulary/side";
import type { RegularBook } from "../books/book";
import { isBetter, memoizePair, minus, plus } from "../books/prices";
import type { Rules } from "../rules";

/** ISE 722 Supp. .07(a)(1): the furthest that a leg may trade through its national best bid (`buy`) or offer. */
export function tradeThroughLimit(rules: Rules, leg: RegularBook, side: Side): Price | undefined {
  const away = leg.away[side];
  const own = leg.ladder(side).best?.price;
  const national = !own || (away && isBetter(side, away, own)) ? away : own;
  if (!national || !rules.applies("ise-722.07-a-trade-through")) return undefined;
  const allowance = lesserAllowance(national, rules.settings.tradeThrough);
  return side === "buy" ? minus(national, allowance) : plus(national, allowance);
}

const lesserAllowance = memoizePair((price, { amount, percent }: Allowance) =>
  lesserOf(amount, percentOf(price, percent)),
);
