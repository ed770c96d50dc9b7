import type { Allocation } from "../../spec/protocol/settings";
import type { Instrument } from "../../spec/vocabulary/instrument";
import type { Price } from "../../spec/vocabulary/price";
import type { Side } from "../../spec/vocabulary/side";
import type { Leg } from "../../spec/vocabulary/strategy";
import { Ladder } from "./ladder";
import type { Order } from "./order";

abstract class TwoSided {
  readonly bids: Ladder;
  readonly offers: Ladder;
  /** Each member's latest quote, by one of its sides. */
  readonly quotes = new Map<string, Order>();

  constructor(
    readonly underlying: string,
    readonly allocation: Allocation,
  ) {
    this.bids = new Ladder("buy", allocation);
    this.offers = new Ladder("sell", allocation);
  }

  ladder(side: Side): Ladder {
    return side === "buy" ? this.bids : this.offers;
  }

  get isEmpty(): boolean {
    return !this.bids.top && !this.offers.top;
  }

  get hasAllOrNone(): boolean {
    return this.bids.allOrNoneCount + this.offers.allOrNoneCount > 0;
  }
}

/** The book of one series. That of a stock or a future stays empty. */
export class RegularBook extends TwoSided {
  readonly isComplex = false;
  /** The best bid and offer on other exchanges. */
  away: Readonly<Partial<Record<Side, Price>>> = {};
  /** The complex books that hold this leg and have orders resting: all that a change here can touch. */
  readonly strategies = new Set<ComplexBook>();

  constructor(readonly instrument: Instrument) {
    super(instrument.underlying, "customer-pro-rata");
  }
}

export interface BookLeg extends Leg {
  readonly book: RegularBook;
}

/** The book of one strategy and its mirror image. */
export class ComplexBook extends TwoSided {
  readonly isComplex = true;
  /** Whether an order here reaches a price that it cannot have yet. If not, only a better price in a leg can stir it. */
  isMarketable = false;
  readonly optionLegs: readonly BookLeg[];
  readonly nonOptionLeg: BookLeg | undefined;

  constructor(
    readonly legs: readonly BookLeg[],
    underlying: string,
    allocation: Allocation,
  ) {
    super(underlying, allocation);
    this.optionLegs = legs.filter((leg) => leg.instrument.kind === "option");
    this.nonOptionLeg = legs.find((leg) => leg.instrument.kind !== "option");
  }
}

export type Book = RegularBook | ComplexBook;
