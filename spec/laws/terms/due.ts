import type { ClauseId } from "../../clauses/catalogue";
import type { Price } from "../../vocabulary/price";
import { opposite } from "../../vocabulary/side";
import { sum } from "../law";
import { accepts, prefers, wholenessClause, type Interest } from "../ledger/interest";
import type { Ledger } from "../ledger/ledger";
import type { Level } from "../ledger/level";
import type { Legged } from "./leg-market";
import { barOn, nextRun, unitsToFillCustomers } from "./legging";
import { sharesOf, type Shares } from "./shares";
import { hasLawfulSplit } from "./split";

/** A quantity at one price, from the order's own book or from its legs. */
export interface Take {
  readonly source: "book" | "legs";
  readonly price: Price;
  readonly quantity: number;
}

/** What an order can lawfully trade as the books stand, best first. */
export interface Due {
  /** None, if it trades only whole and cannot. */
  readonly takes: readonly Take[];
  /** The protection that kept it from legging further. */
  readonly bar: ClauseId | undefined;
  /** Whether a unit within its limit would take one leg from several levels. */
  readonly spansLevels: boolean;
}

/** `entering` is false for an order that was already resting. */
export function dueTo(ledger: Ledger, taker: Interest, entering: boolean): Due {
  const { book, side } = taker;
  const takes: Take[] = [];
  const spent = new Set<Level>();
  let [left, units] = [taker.open, 0];
  let bar: ClauseId | undefined;
  let spansLevels = false;
  // Only legging can open a level that was passed over.
  let from: Price | undefined;

  while (left > 0) {
    const legged = { side, units };
    let run = taker.kind === "quote" ? undefined : nextRun(ledger, book, legged);
    if (run && !accepts(taker, run.price)) run = undefined;
    spansLevels ||= run?.unit.some(({ slices }) => slices.length > 1) ?? false;
    bar = run && barOn(ledger, book, side, run);
    if (bar !== "ise-722.07-c-3-price-levels" && bar) run = undefined;

    const levels = book.levels(opposite(side), from);
    const offer = bestOnBook(ledger, { ...taker, open: left }, entering, legged, levels, spent);
    if (offer && (!run || bookIsFirst(ledger, taker, offer.level.price, run.price))) {
      takes.push({ source: "book", price: offer.level.price, quantity: offer.quantity });
      spent.add(offer.level);
      from = offer.level.price;
      left -= offer.quantity;
      continue;
    }
    if (!run || bar) break;
    // A level that only the customers in the legs held back is first again once they are filled.
    const heldBack =
      book.levelAt(opposite(side), run.price) && bookIsFirst(ledger, taker, run.price, run.price);
    const quantity = Math.min(left, run.units, (heldBack && unitsToFillCustomers(run)) || Infinity);
    takes.push({ source: "legs", price: run.price, quantity });
    units += quantity;
    from = undefined;
    left -= quantity;
  }
  return {
    takes: left > 0 && wholenessClause(taker) ? [] : takes,
    bar: left > 0 ? bar : undefined,
    spansLevels,
  };
}

function bookIsFirst(ledger: Ledger, { side }: Interest, onBook: Price, inLegs: Price): boolean {
  if (!onBook.eq(inLegs)) return prefers(side, onBook, inLegs);
  return ledger.inForce("complex-book-or-legs") && ledger.settings.readings.equalPrice === "complex-first";
}

/** A level with no lawful split, or with only all-or-none orders that do not fit, is passed over. */
function bestOnBook(
  ledger: Ledger,
  taker: Interest,
  entering: boolean,
  legged: Legged,
  levels: Iterable<Level>,
  spent: ReadonlySet<Level>,
): { level: Level; quantity: number } | undefined {
  const { book, open } = taker;
  for (const level of levels) {
    if (!accepts(taker, level.price)) break;
    if (spent.has(level) || (book.strategy && !hasLawfulSplit({ ledger, book, net: level.price, legged })))
      continue;
    const quantity =
      level.allOrNone.size === 0 || level.firmSize >= open
        ? Math.min(open, level.firmSize)
        : sum(sharesFor(ledger, taker, entering, level, open).values(), (share) => share);
    if (quantity > 0) return { level, quantity };
  }
  return undefined;
}

/** Who gets what at a level of the order's own book, when it has `quantity` left. */
export function sharesFor(
  ledger: Ledger,
  taker: Interest,
  entering: boolean,
  level: Level,
  quantity: number,
): Shares {
  const quote = entering ? preferredQuote(ledger, taker, level) : undefined;
  const entitled = quote && ledger.settings.meetsObligations(quote.member, taker.book.underlying);
  return sharesOf(level, quantity, ledger.settings.readings, entitled ? quote : undefined);
}

/** The quote of the maker that an order prefers, if it is at this level and the level is the best price. */
function preferredQuote(
  ledger: Ledger,
  { book, side, preferred }: Interest,
  level: Level,
): Interest | undefined {
  if (preferred === undefined || !book.strategy || !ledger.inForce("ise-722.05-preferencing"))
    return undefined;
  if (book.allocation !== "customer-pro-rata" || book.best(opposite(side)) !== level) return undefined;
  const sides = ledger.partsOf(book.quotes.get(preferred) ?? "");
  return sides.find((each) => level.arrivals.get(each.rank) === each);
}
