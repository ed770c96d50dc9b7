import { groupBy } from "../law";
import type { Book } from "./book";
import { prefers, type Interest } from "./interest";
import type { Step } from "./step";
import type { Turn } from "./turns";

/** Of two resting orders on one side of a strategy: by price, then customers where they have priority, then time. */
export function legsBefore(a: Interest, b: Interest): boolean {
  if (a.limit && b.limit && !a.limit.eq(b.limit)) return prefers(a.side, b.limit, a.limit);
  if (a.book.allocation === "customer-pro-rata" && a.customer !== b.customer) return a.customer;
  return a.rank < b.rank;
}

/** Whether all-or-none or crossed orders may have the strategy's turn, so that it is unknown when the others leg. */
export function mayHoldUpLegging(book: Book): boolean {
  const [bid, offer] = [book.best("buy"), book.best("sell")];
  return book.allOrNoneCount > 0 || (!!bid && !!offer && bid.price.gte(offer.price));
}

/** The turns of resting orders in the order that `complex-legging-turns` gives them, if it alone decides. */
export function inLeggingOrder({ ledger, events }: Step, resting: readonly Turn[]): Turn[] | undefined {
  const onlyLegs = ({ taker, makers, executions }: Turn): boolean =>
    !!taker.book.strategy &&
    !taker.allOrNone &&
    executions.length === 1 &&
    makers.every(({ party }) => !party.book.strategy);
  if (resting.length < 2 || !resting.every(onlyLegs)) return undefined;
  const queues = [...groupBy(resting, ({ taker }) => `${taker.side} ${taker.book.key}`).values()];

  // A protection can hold one strategy back until another has taken an odd lot, or cancel the head of its queue.
  const hasRatio = resting.some(({ taker }) => taker.book.legs.some((leg) => leg.ratio > 1));
  const mayBeHeld = hasRatio && ledger.inForce("ise-722.07-a-trade-through");
  const headCancelled = events.some(
    ({ type, id }) => type === "cancelled" && ledger.live.get(id)?.place === "book",
  );
  const heldUp = resting.some(({ taker }) => mayHoldUpLegging(taker.book));
  if (queues.length > 1 && (mayBeHeld || headCancelled || heldUp)) return undefined;

  // An order goes no sooner than the latest of those ahead of it in its own strategy.
  const timed = queues.flatMap((queue) => {
    let time = 0;
    return queue
      .sort((a, b) => (legsBefore(a.taker, b.taker) ? -1 : 1))
      .map((turn) => ({ turn, time: (time = Math.max(time, turn.taker.rank)) }));
  });
  return timed.sort((a, b) => a.time - b.time).map(({ turn }) => turn);
}
