import { groupBy, sum } from "../law";
import { canTradeAt } from "../terms/auction-due";
import { dueTo } from "../terms/due";
import { markUncertain } from "./certainty";
import { isImmediate, type Interest } from "./interest";
import type { Ledger } from "./ledger";
import { inLeggingOrder } from "./legging-order";
import { type Execution, type Step, type Trade } from "./step";
import type { Entrance } from "./take-in";

/** All that one order takes in one reply. */
export interface Turn extends Entrance {
  readonly ledger: Ledger;
  /** False for a resting order that the request has only made able to trade. */
  readonly entering: boolean;
  /** In the taker's order. */
  readonly executions: readonly Execution[];
  /** The trades of everyone but the taker. */
  readonly makers: readonly Trade[];
  /** Whether the ledger will show the books exactly as the taker found them. */
  certain: boolean;
  /** Whether its place among the turns is known only from the order in which resting orders leg. */
  queued: boolean;
}

/**
 * Sorts a reply's executions by taker. Those who enter come first, in their order. A reply does not say when the
 * others came, so a turn that shares a book with one of them is not certain.
 */
export function turnsOf(
  step: Step,
  entrances: readonly Entrance[],
  executions: readonly Execution[],
): Turn[] {
  const { ledger } = step;
  const order = new Map(entrances.map((entrance, index) => [entrance.taker, index]));
  const tradesOf = groupBy(executions.flat(), (trade) => trade.party);
  const matchesOf = groupBy(executions, (execution) => execution[0]?.fill.match);

  /** An all-or-none order is filled by one taker at its own price, or else is itself the taker. */
  const isMakerFor = (taker: Interest, { party, price }: Trade): boolean => {
    if (party === taker || !party.allOrNone) return true;
    // One that could not be filled whole on entry comes to rest, where another may take it.
    if (
      taker.allOrNone &&
      !isImmediate(taker) &&
      (entrances.length > 1 || dueTo(ledger, taker, true).takes.length === 0)
    )
      return false;
    const filledByTaker = (tradesOf.get(party) ?? []).every(({ fill }) => {
      const parties = matchesOf.get(fill.match)?.[0]?.map((trade) => trade.party) ?? [];
      const alongside = parties.filter(({ book, side }) => book === taker.book && side === taker.side);
      return alongside.length > 0 && alongside.every((each) => each === taker);
    });
    if (!party.limit || party.limit.eq(price) || !party.book.strategy) return filledByTaker;
    return (
      filledByTaker &&
      executions.length === 1 &&
      entrances.length === 1 &&
      canTradeAt(ledger, party, party.limit)
    );
  };
  const entrantOf = (execution: Execution): Interest | undefined => {
    const entrants = execution.map((trade) => trade.party).filter((party) => order.has(party));
    const last = entrants.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)).at(-1);
    if (last?.kind === "auctioned") return last;
    if (!last || !mayHaveTaken(execution).includes(last)) return undefined;
    return execution.every((trade) => isMakerFor(last, trade)) ? last : undefined;
  };

  const byEntrant = groupBy(executions, entrantOf);
  const entering = entrances.map((each) => turnOf(step, each, true, byEntrant.get(each.taker) ?? []));
  const at = entrances.at(-1)?.at ?? ledger.now;
  const resting = [...groupBy(byEntrant.get(undefined) ?? [], restingTakerOf)].flatMap(([taker, taken]) =>
    taker ? [turnOf(step, { taker, at }, false, taken)] : [],
  );
  const queue = inLeggingOrder(step, resting);
  for (const turn of queue ?? []) turn.queued = true;
  markUncertain(step, entering, resting);
  return [...entering, ...(queue ?? resting)];
}

/** Where complex and single-leg orders meet, only a complex order on the side that legged can have taken. */
function mayHaveTaken(execution: Execution): Interest[] {
  const complex = execution.filter((trade) => trade.party.book.strategy);
  const bought = sum(complex, (trade) => (trade.party.side === "buy" ? trade.quantity : -trade.quantity));
  const side = bought > 0 ? "buy" : "sell";
  return (bought === 0 ? execution : complex.filter((trade) => trade.party.side === side)).map(
    (trade) => trade.party,
  );
}

/** An all-or-none order that traded at the others' prices, or else the latest party. */
function restingTakerOf(execution: Execution): Interest | undefined {
  const parties = mayHaveTaken(execution).sort((a, b) => b.rank - a.rank);
  const tookAtTheirPrices = (taker: Interest): boolean =>
    execution.every(({ party, price }) => party === taker || party.limit?.eq(price));
  return parties.find((party) => party.allOrNone && tookAtTheirPrices(party)) ?? parties[0];
}

function turnOf(step: Step, entrance: Entrance, entering: boolean, taken: readonly Execution[]): Turn {
  const { taker } = entrance;
  const events = taken.length > 1 ? (step.eventsOf.get(taker.id) ?? []) : [];
  const matches = new Set(events.map((event) => (event.type === "fill" ? event.match : undefined)));
  const position = new Map([...matches].map((match, index) => [match, index]));
  const positionOf = (execution: Execution): number => position.get(execution[0]?.fill.match) ?? 0;
  const executions = taken.toSorted((a, b) => positionOf(a) - positionOf(b));
  const makers = executions.flat().filter((trade) => trade.party !== taker);
  return { ledger: step.ledger, entering, executions, makers, certain: true, queued: false, ...entrance };
}
