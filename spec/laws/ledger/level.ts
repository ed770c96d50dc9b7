import BTree from "sorted-btree";
import type { Allocation } from "../../protocol/settings";
import type { Price } from "../../vocabulary/price";
import type { Interest } from "./interest";

/** Whether it is filled in time order, ahead of those who share by size. */
export function goesByTime(allocation: Allocation, interest: Interest): boolean {
  return allocation === "time" || (allocation === "customer-pro-rata" && interest.customer);
}

/** Those who go by time, then the others from the largest down. */
export function inPriority(allocation: Allocation): (a: Interest, b: Interest) => number {
  const weight = (each: Interest): number =>
    goesByTime(allocation, each) ? Number.MAX_SAFE_INTEGER : each.open;
  return (a, b) => weight(b) - weight(a) || a.rank - b.rank;
}

/** What rests at one price. "Firm" leaves out all-or-none orders, which are no part of any best price. */
export class Level {
  /** Everyone, in priority. An order's size is part of its key, so it leaves before its size changes. */
  readonly queue: BTree<Interest, undefined>;
  /** The firm interest, by rank. */
  readonly arrivals = new BTree<number, Interest>();
  readonly allOrNone = new Set<Interest>();
  firmSize = 0;
  /** Of the firm size, the part that is customers'. */
  customerSize = 0;
  firmCustomers = 0;

  constructor(
    readonly price: Price,
    readonly allocation: Allocation,
  ) {
    this.queue = new BTree<Interest, undefined>(undefined, inPriority(allocation));
  }

  add(interest: Interest): void {
    this.queue.set(interest, undefined);
    if (interest.allOrNone) this.allOrNone.add(interest);
    else this.arrivals.set(interest.rank, interest);
    this.count(interest, 1);
  }

  remove(interest: Interest): void {
    this.queue.delete(interest);
    if (interest.allOrNone) this.allOrNone.delete(interest);
    else this.arrivals.delete(interest.rank);
    this.count(interest, -1);
  }

  private count({ allOrNone, customer, open }: Interest, sign: 1 | -1): void {
    if (allOrNone) return;
    this.firmSize += sign * open;
    if (!customer) return;
    this.customerSize += sign * open;
    this.firmCustomers += sign;
  }
}
