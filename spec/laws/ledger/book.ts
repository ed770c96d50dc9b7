import BTree from "sorted-btree";
import type { Allocation } from "../../protocol/settings";
import type { Price } from "../../vocabulary/price";
import type { Side } from "../../vocabulary/side";
import type { Leg, Strategy } from "../../vocabulary/strategy";
import type { Interest } from "./interest";
import { Level } from "./level";

/** An option leg of a strategy, with the book of its series. */
export interface BookLeg extends Leg {
  readonly book: Book;
}

/** What rests in one series or one strategy. */
export class Book {
  /** Of a series: the strategies that hold it and have something resting. */
  readonly holders = new Set<Book>();
  /** The id of each member's latest quote. */
  readonly quotes = new Map<string, string>();
  /** By member: the facilitations that it cancelled away from a better price. */
  readonly avoided = new Map<string, readonly { order: Interest; better: Price }[]>();
  /** The id of the latest order in the Price Improvement Mechanism. */
  latestPim = "";
  /** Of a series: the best bid (`buy`) and offer (`sell`) on other exchanges. */
  away: Partial<Record<Side, Price | undefined>> = {};
  allOrNoneCount = 0;
  private readonly sides = {
    buy: new BTree<Price, Level>(undefined, (a, b) => (a === b ? 0 : b.cmp(a))),
    sell: new BTree<Price, Level>(undefined, (a, b) => (a === b ? 0 : a.cmp(b))),
  };

  constructor(
    /** The symbol of the series, or the key of the strategy. */
    readonly key: string,
    readonly underlying: string,
    readonly allocation: Allocation,
    readonly strategy?: Strategy,
    readonly legs: readonly BookLeg[] = [],
  ) {}

  /** Best first, leaving out any that are better than `from`. */
  levels(side: Side, from?: Price): IterableIterator<Level> {
    return this.sides[side].values(from);
  }

  levelAt(side: Side, price: Price): Level | undefined {
    return this.sides[side].get(price);
  }

  /** The best bid or offer. */
  best(side: Side): Level | undefined {
    for (const level of this.levels(side)) if (level.firmSize > 0) return level;
    return undefined;
  }

  add(interest: Interest, price: Price): void {
    if (this.isEmpty()) for (const leg of this.legs) leg.book.holders.add(this);
    let level = this.levelAt(interest.side, price);
    if (!level) this.sides[interest.side].set(price, (level = new Level(price, this.allocation)));
    level.add(interest);
    if (interest.allOrNone) this.allOrNoneCount++;
  }

  remove(interest: Interest, price: Price): void {
    const level = this.levelAt(interest.side, price);
    level?.remove(interest);
    if (interest.allOrNone) this.allOrNoneCount--;
    if (level?.queue.size === 0) this.sides[interest.side].delete(price);
    if (this.isEmpty()) for (const leg of this.legs) leg.book.holders.delete(this);
  }

  private isEmpty(): boolean {
    return this.sides.buy.size + this.sides.sell.size === 0;
  }
}
