import { opposite } from "../../vocabulary/side";
import { groupBy } from "../law";
import { restingSide } from "../terms/leg-market";
import { canSpanTooManyLevels } from "../terms/legging";
import type { Book } from "./book";
import { accepts } from "./interest";
import type { RiskWindow } from "./risk-window";
import type { Step } from "./step";
import type { Turn } from "./turns";

/** What a turn depends on: books, and the thresholds of the quotes that it trades with. */
type Footing = Book | RiskWindow;

/** Whether everyone else is against the taker, on its book or in its legs. If not, a match held several takers. */
export function hasOneTaker({ taker, makers }: Turn): boolean {
  return makers.every(({ party: { book, side } }) =>
    book === taker.book
      ? side !== taker.side
      : taker.book.legs.some((leg) => leg.book === book && restingSide(leg, taker.side) === side),
  );
}

/** Finds the turns for which the ledger, taking them in order, may not show the books as the taker found them. */
export function markUncertain(step: Step, entering: readonly Turn[], resting: readonly Turn[]): void {
  const turns = [...entering, ...resting];
  if (!turns.every(hasOneTaker)) for (const turn of turns) turn.certain = false;
  if (resting.length === 0 && turns.every((turn) => turn.taker.id === turns[0]?.taker.id)) return;

  const pulled = step.events.some(({ type, id }) => {
    const gone = type === "cancelled" ? step.ledger.live.get(id) : undefined;
    return gone && (gone.kind === "quote" || canSpanTooManyLevels(step.ledger, gone.book));
  });
  const disturbed = doubtEntering(entering, resting, pulled);
  const sharing = groupBy(resting.flatMap(footingOf), (each) => each);
  // What enters is not yet in the ledger's books, where `mayHaveBeenMaker` would see it.
  const entered = new Set(entering.map(({ taker }) => taker.book));
  const doubted = resting.filter((turn) => {
    if (turn.taker.book.strategy && entered.has(turn.taker.book)) return true;
    const shared = !turn.queued && footingOf(turn).some((each) => sharing.get(each)?.length !== 1);
    return pulled || shared || mayHaveBeenMaker(turn) || turn.at !== (entering[0]?.at ?? turn.at);
  });
  for (const each of doubted.flatMap(footingOf)) disturbed.add(each);
  const isDisturbed = (turn: Turn): boolean => footingOf(turn).some((each) => disturbed.has(each));
  const queueIsBroken = resting.some((turn) => turn.queued && isDisturbed(turn));
  for (const turn of resting) if (queueIsBroken || isDisturbed(turn)) turn.certain = false;
}

/** Returns what the doubted turns depend on. `pulled` is whether the reply cancels what may have rested until some unknown turn. */
function doubtEntering(entering: readonly Turn[], resting: readonly Turn[], pulled: boolean): Set<Footing> {
  const disturbed = new Set<Footing>();
  // A lone single-leg order or quote is done before anything that it sets off.
  const [first] = entering;
  if (!first?.waited && entering.every(({ taker }) => taker.id === first?.taker.id && !taker.book.strategy))
    return disturbed;

  const setOff = firstSetOff(entering, resting);
  const lastTraded = new Map<Book, number>();
  entering.forEach((turn, index) => turn.makers.forEach(({ party }) => lastTraded.set(party.book, index)));
  entering.forEach((turn, index) => {
    const { taker, makers, auction } = turn;
    // What looks like its own trades on entry may have had to wait for a later turn to move its legs.
    const mayBeLate = makers.length > 0 && !auction && (!!taker.book.strategy || taker.allOrNone);
    const freedLater = mayBeLate && taker.book.legs.some((leg) => (lastTraded.get(leg.book) ?? 0) > index);
    const footing = footingOf(turn);
    const overtaken = footing.some(
      (each) => disturbed.has(each) || (setOff.get(each) ?? Infinity) < (mayBeLate ? Infinity : index),
    );
    if (!freedLater && !overtaken && !(pulled && taker.book.strategy)) return;
    turn.certain = false;
    for (const each of footing) disturbed.add(each);
  });
  return disturbed;
}

/** After which entering turn, at the soonest, resting orders traded there: not before all the parties had come. */
function firstSetOff(entering: readonly Turn[], resting: readonly Turn[]): Map<Footing, number> {
  const places = new Map(entering.map(({ taker }, index) => [taker, index]));
  const setOff = new Map<Footing, number>();
  // Orders that were freed while trading was stopped can trade before the first of those that waited.
  const start = entering[0]?.waited ? -1 : 0;
  for (const turn of resting) {
    const soonest = turn.executions
      .map((trades) =>
        trades.reduce((latest, { party }) => Math.max(latest, places.get(party) ?? start), start),
      )
      .reduce((a, b) => Math.min(a, b));
    // An all-or-none order may have been filled by the very one that is taken to have set it off.
    const place = turn.executions.flat().some(({ party }) => party.allOrNone) ? -1 : soonest;
    for (const each of footingOf(turn)) setOff.set(each, Math.min(place, setOff.get(each) ?? place));
  }
  return setOff;
}

function footingOf({ ledger, taker, makers }: Turn): Footing[] {
  const windows = [taker, ...makers.map((trade) => trade.party)].flatMap((party) => {
    const window = ledger.windowFor(party);
    return window?.limits ? [window] : [];
  });
  return [taker.book, ...taker.book.legs.map((leg) => leg.book), ...new Set(windows)];
}

/** Between resting complex or all-or-none orders, the texts leave room over who takes, and from whom. */
function mayHaveBeenMaker({ taker, makers }: Turn): boolean {
  const { book, side, rank, allOrNone } = taker;
  if (!book.strategy) return allOrNone && makers.some(({ party }) => party.allOrNone);
  if (makers.some(({ party }) => party.book === book && (allOrNone || party.allOrNone))) return true;
  for (const level of book.levels(opposite(side))) {
    if (!accepts(taker, level.price)) break;
    if (level.allOrNone.size > 0 || (level.arrivals.maxKey() ?? 0) > rank) return true;
  }
  return false;
}
