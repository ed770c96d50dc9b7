import BTree from "sorted-btree";
import type { Allocation } from "../../spec/protocol/settings";
import type { Price } from "../../spec/vocabulary/price";
import { PRIORITY, sharesBySize, TURN } from "../allocation/priority";
import type { Crowd } from "../allocation/share-out";
import type { Order } from "./order";

/** The interest at one price. All-or-none orders stand apart: they cannot be relied on for one unit. */
export class Level implements Crowd<Order> {
  quantity = 0;
  customerQuantity = 0;
  bySizeQuantity = 0;
  bySizeCount = 0;
  allOrNone: Set<Order> | undefined = undefined;
  private readonly queue: BTree<Order, undefined>;
  /** Only a complex book's orders take turns, so this is built when it is first asked for. */
  private turns: BTree<Order, undefined> | undefined = undefined;

  constructor(
    readonly price: Price,
    readonly allocation: Allocation,
  ) {
    this.queue = new BTree<Order, undefined>(undefined, PRIORITY[allocation]);
  }

  get isEmpty(): boolean {
    return this.quantity === 0 && !this.allOrNone?.size;
  }

  inPriority(): Iterable<Order> {
    return this.queue.keys();
  }

  /** Orders and quotes, all-or-none too, in the order in which they act when the market moves. */
  inTurn(): Iterable<Order> {
    this.turns ??= new BTree(
      this.all().map((order): [Order, undefined] => [order, undefined]),
      TURN[this.allocation],
    );
    return this.turns.keys();
  }

  all(): Order[] {
    return [...this.queue.keys(), ...(this.allOrNone ?? [])];
  }

  add(order: Order): void {
    order.level = this;
    this.turns?.set(order, undefined);
    if (order.allOrNone) {
      (this.allOrNone ??= new Set()).add(order);
    } else {
      this.queue.set(order, undefined);
      this.count(order, 1);
    }
  }

  remove(order: Order): void {
    order.level = undefined;
    this.turns?.delete(order);
    if (order.allOrNone) {
      this.allOrNone?.delete(order);
    } else {
      this.queue.delete(order);
      this.count(order, -1);
    }
  }

  private count(order: Order, sign: 1 | -1): void {
    const quantity = sign * order.open;
    this.quantity += quantity;
    if (order.isCustomer) this.customerQuantity += quantity;
    if (!sharesBySize(order, this.allocation)) return;
    this.bySizeQuantity += quantity;
    this.bySizeCount += sign;
  }
}
