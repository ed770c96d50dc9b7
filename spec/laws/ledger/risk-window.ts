import BTree from "sorted-btree";
import type { CommandOf } from "../../protocol/requests";
import { legSide, type Leg } from "../../vocabulary/strategy";
import { sum } from "../law";
import type { Interest } from "./interest";

/** Option contracts: all of them, bought less sold, and those that gain from a rise less those that lose. */
export interface Count {
  readonly contracts: number;
  readonly netContracts: number;
  readonly netDelta: number;
}

const NOTHING: Count = { contracts: 0, netContracts: 0, netDelta: 0 };

export function countOf({ book, side }: Interest, units: number): Count {
  const bought = (leg: Leg): number => (legSide(leg, side) === "buy" ? 1 : -1);
  const rising = ({ instrument }: Leg): number =>
    instrument.kind === "option" && instrument.right === "put" ? -1 : 1;
  return {
    contracts: units * sum(book.legs, (leg) => leg.ratio),
    netContracts: units * sum(book.legs, (leg) => leg.ratio * bought(leg)),
    netDelta: units * sum(book.legs, (leg) => leg.ratio * bought(leg) * rising(leg)),
  };
}

export function plus(a: Count, b: Count, sign: 1 | -1 = 1): Count {
  return {
    contracts: a.contracts + sign * b.contracts,
    netContracts: a.netContracts + sign * b.netContracts,
    netDelta: a.netDelta + sign * b.netDelta,
  };
}

/** One market maker's complex quotes in one class, and what they have lately traded. */
export class RiskWindow {
  /** The ids of its live quotes. */
  readonly quotes = new Set<string>();
  /** Contracts still quoted. */
  quoted = 0;
  limits: CommandOf<"riskLimits"> | undefined;
  /** Until this time the count is not known, because the order of some trades was not. */
  unknownUntil = 0;
  private readonly trades = new BTree<number, Count>();
  private total = NOTHING;

  /** What is in the window at a time no earlier than the last one asked about. */
  countAt(now: number): Count {
    for (let at = this.trades.minKey(); at !== undefined; at = this.trades.minKey()) {
      if (now - at < (this.limits?.windowMs ?? 0)) break;
      this.total = plus(this.total, this.trades.get(at) ?? NOTHING, -1);
      this.trades.delete(at);
    }
    return this.total;
  }

  record(at: number, count: Count): void {
    this.trades.set(at, plus(this.trades.get(at) ?? NOTHING, count));
    this.total = plus(this.total, count);
  }

  empty(): void {
    this.trades.clear();
    this.total = NOTHING;
    this.unknownUntil = 0;
  }
}
