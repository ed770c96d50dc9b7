import { lesserOf, percentOf, type Price } from "../../spec/vocabulary/price";
import type { Side } from "../../spec/vocabulary/side";
import type { RegularBook } from "../books/book";
import type { Rules } from "../rules";

/**
 * ISE 722 Supp. .07(a)(1): how far below the best bid (`buy`), or above the best offer (`sell`), a leg may
 * trade. Only another exchange's price can bind: no leg trades through this one's.
 */
export function tradeThroughLimit(rules: Rules, leg: RegularBook, side: Side): Price | undefined {
  const away = leg.away[side];
  if (!away) return undefined;
  rules.invoke("complex-away-ignored");
  if (!rules.applies("ise-722.07-a-trade-through")) return undefined;
  const { amount, percent } = rules.settings.tradeThrough;
  const allowance = lesserOf(amount, percentOf(away, percent));
  return side === "buy" ? away.minus(allowance) : away.plus(allowance);
}
