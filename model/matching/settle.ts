import type { Price } from "../../spec/vocabulary/price";
import { opposite, SIDES, type Side } from "../../spec/vocabulary/side";
import type { Book } from "../books/book";
import { isBetter, type Order } from "../books/order";
import type { Exchange } from "../exchange";
import type { Rules } from "../rules";
import { trade } from "./enter";
import { report } from "./fills";
import { legsAreFirst, nextLegging } from "./legging";
import { rehearse, Sweep } from "./sweep";
import { nextUnblocked } from "./unblocked";

/** Something that a resting order can do now. */
interface Turn {
  readonly order: Order;
  take(): void;
}

/** Trades whatever resting orders now can. Between books, the earlier order goes first. */
export function settle(exchange: Exchange): void {
  const { unsettled } = exchange;
  while (unsettled.size > 0 && exchange.isOpen) {
    let first: Turn | undefined;
    for (const book of unsettled) {
      const turn = nextTurn(exchange, book);
      if (!turn) unsettled.delete(book);
      first = earlier(first, turn);
    }
    first?.take();
  }
}

function nextTurn(exchange: Exchange, book: Book): Turn | undefined {
  if (book.isComplex && book.isEmpty) {
    for (const leg of book.legs) leg.book.strategies.delete(book);
    return undefined;
  }
  const sweeping = earlier(...SIDES.map((side) => sweepingTurn(exchange, book, side)));
  const crossed = book.isComplex && nextUnblocked(exchange.rules, book);
  if (!crossed || (sweeping && legsAreFirst(exchange.rules))) return sweeping;
  const take = (): void => {
    const sweep = new Sweep(exchange.rules, crossed.taker, crossed.taker.time);
    sweep.meet(crossed.level);
    report(exchange, crossed.taker, sweep.executions);
  };
  return { order: crossed.taker, take };
}

/** The first order on one side that can leg, or that is all-or-none and can be filled whole. */
function sweepingTurn(exchange: Exchange, book: Book, side: Side): Turn | undefined {
  const { rules } = exchange;
  const own = book.ladder(side);
  if (!own.top) return undefined;
  const legs = book.isComplex ? leggingPrice(rules, book, side) : undefined;
  const contra = own.allOrNoneCount > 0 ? book.ladder(opposite(side)).top?.price : undefined;
  const reaches = (price: Price, target: Price | undefined): boolean =>
    !!target && !isBetter(side, target, price);
  for (const level of own.while((price) => reaches(price, legs) || reaches(price, contra))) {
    const canLeg = reaches(level.price, legs);
    // A rehearsal moves orders about, so they are listed before it.
    const inTurn = level.allOrNone?.size ? [...level.inTurn()] : level.inTurn();
    for (const order of inTurn) {
      const able = order.allOrNone ? rehearse(rules, order).whole : canLeg && order.kind !== "quote";
      if (able)
        return { order, take: () => trade(exchange, order, order.allOrNone ? undefined : order.time) };
    }
  }
  return undefined;
}

function leggingPrice(rules: Rules, book: Extract<Book, { isComplex: true }>, side: Side): Price | undefined {
  if (rules.applies("complex-legging-later")) rules.invoke("complex-legging-turns");
  return nextLegging(rules, book, side)?.price;
}

function earlier(a?: Turn, b?: Turn): Turn | undefined {
  return !a || (b && b.order.time < a.order.time) ? b : a;
}
