import type { ClauseId } from "../../clauses/catalogue";
import type { Buffers } from "../../rulebooks/settings";
import { lesserOf, percentOf, type Price } from "../../vocabulary/price";
import { isOptionLeg } from "../../vocabulary/strategy";
import type { Book } from "../ledger/book";
import type { Ledger } from "../ledger/ledger";
import { byStrike, distance, gainsFromRise, isBox, isButterfly, isCalendar, isVertical } from "./shapes";

/** A protected strategy's Minimum and Maximum Value. */
export interface Range {
  readonly clause: ClauseId;
  readonly min: Price | undefined;
  readonly max: Price | undefined;
}

export function mirrorOf({ clause, min, max }: Range): Range {
  return { clause, min: max?.negated(), max: min?.negated() };
}

/** In the book's form. */
export function rangeOf(ledger: Ledger, { strategy }: Book): Range | undefined {
  if (!strategy?.legs.every(isOptionLeg) || !ledger.inForce("ise-722.07-b-butterfly")) return undefined;
  const { butterfly, box, vertical, calendar } = ledger.settings;
  const legs = byStrike(strategy.legs);
  const [low, next] = legs;
  const high = legs.at(-1);
  if (!low || !next || !high) return undefined;

  if (isButterfly(legs)) {
    return facing(low.side === "buy", upTo(distance(low, next), butterfly, "ise-722.07-b-butterfly"));
  }
  if (isBox(legs)) return facing(gainsFromRise(low), upTo(distance(low, high), box, "ise-722.07-b-box"));
  if (isVertical(legs)) {
    const dearer = low.instrument.right === "call" ? low : high;
    return facing(dearer.side === "buy", upTo(distance(low, high), vertical, "ise-722.07-b-vertical"));
  }
  if (!isCalendar(legs)) return undefined;
  const later = low.instrument.expiry > high.instrument.expiry ? low : high;
  const min = calendar.minBuffer.negated();
  return facing(later.side === "buy", { clause: "ise-722.07-b-calendar", min, max: undefined });
}

function upTo(width: Price, buffers: Buffers, clause: ClauseId): Range {
  const buffer = lesserOf(buffers.maxBuffer, percentOf(width, buffers.maxBufferPercent));
  return { clause, min: buffers.minBuffer.negated(), max: width.plus(buffer) };
}

function facing(long: boolean, range: Range): Range {
  return long ? range : mirrorOf(range);
}
