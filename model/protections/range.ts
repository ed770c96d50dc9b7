import type { ClauseId } from "../../spec/clauses/catalogue";
import type { Buffers, Settings } from "../../spec/rulebooks/settings";
import { lesserOf, percentOf, type Price } from "../../spec/vocabulary/price";
import type { Leg } from "../../spec/vocabulary/strategy";
import { box, butterfly, calendar, optionLegs, vertical, type Spread } from "../admission/shapes";
import type { ComplexBook } from "../books/book";
import { perBook } from "../books/per-book";
import type { Rules } from "../rules";

/** ISE 722 Supp. .07(b): the Minimum and Maximum Value of a protected strategy. */
export interface Range {
  readonly clause: ClauseId;
  readonly min: Price | undefined;
  readonly max: Price | undefined;
}

const rangeOfBook = perBook((rules, book) => rangeOf(book.legs, rules.settings));

export function protectedRange(rules: Rules, book: ComplexBook): Range | undefined {
  const range = rangeOfBook(rules, book);
  return range && rules.applies(range.clause) ? range : undefined;
}

/** The range as it looks from the mirror image of its strategy. */
export function mirrorRange({ clause, min, max }: Range): Range {
  return { clause, min: max?.negated(), max: min?.negated() };
}

function rangeOf(all: readonly Leg[], settings: Settings): Range | undefined {
  const legs = optionLegs(all);
  if (legs.length < all.length) return undefined;
  return (
    spreadRange("ise-722.07-b-butterfly", butterfly(legs), settings.butterfly) ??
    spreadRange("ise-722.07-b-box", box(legs), settings.box) ??
    spreadRange("ise-722.07-b-vertical", vertical(legs), settings.vertical) ??
    calendarRange(calendar(legs), settings.calendar.minBuffer)
  );
}

/** Such a spread is worth between zero and the distance between its strikes. */
function spreadRange(clause: ClauseId, spread: Spread | undefined, buffers: Buffers): Range | undefined {
  if (!spread) return undefined;
  const maxBuffer = lesserOf(buffers.maxBuffer, percentOf(spread.width, buffers.maxBufferPercent));
  const range = { clause, min: buffers.minBuffer.negated(), max: spread.width.plus(maxBuffer) };
  return spread.long ? range : mirrorRange(range);
}

function calendarRange(spread: Pick<Spread, "long"> | undefined, minBuffer: Price): Range | undefined {
  if (!spread) return undefined;
  const range: Range = { clause: "ise-722.07-b-calendar", min: minBuffer.negated(), max: undefined };
  return spread.long ? range : mirrorRange(range);
}
