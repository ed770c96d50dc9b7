import type { Capacity, Role, TimeInForce } from "../../spec/protocol/fields";
import { parsePrice, type Price } from "../../spec/vocabulary/price";
import { opposite, type Side } from "../../spec/vocabulary/side";
import { RECEIVED, type Status } from "../machines/order";
import type { Period } from "../machines/period";
import type { Book, BookLeg } from "./book";
import type { Level } from "./level";
import { isBetter, negated } from "./prices";

/** A product as one party wrote it. */
export interface Form {
  readonly book: Book;
  /** Whether it is the mirror image of the book's strategy. */
  readonly mirrored: boolean;
  /** In the order and the spelling in which they were written. */
  readonly legs: readonly { readonly instrument: string; readonly leg: BookLeg }[];
}

/** In the sender's form. */
export interface Terms {
  readonly id: string;
  readonly member: string;
  readonly capacity: Capacity;
  readonly side: Side;
  readonly quantity: number;
  readonly price?: string | undefined;
  readonly timeInForce?: TimeInForce | undefined;
  readonly allOrNone?: boolean | undefined;
  readonly preferred?: string | undefined;
  readonly role?: Role | undefined;
  readonly priceImprovement?: boolean | undefined;
  readonly electronic?: boolean | undefined;
  readonly delta?: string | undefined;
}

/** `auctioned` is the order that an auction or a cross is for, and `contra` the member's side of it. */
export type Kind = "order" | "quote" | "auctioned" | "contra" | "response";

/** Any interest to trade. Its side and price are in the book's form. */
export class Order {
  readonly id: string;
  readonly book: Book;
  readonly side: Side;
  readonly price: Price | undefined;
  readonly isCustomer: boolean;
  readonly allOrNone: boolean;
  status: Status = RECEIVED;
  /** The total, fills included. */
  size: number;
  open: number;
  /** What has been reported. During a sweep, `open` runs ahead of it. */
  filled = 0;
  /** Its place in time priority. */
  time = 0;
  level: Level | undefined = undefined;
  /** The other side of a two-sided quote. */
  twin: Order | undefined = undefined;
  /** Of an agency order, under Rule 717(d) and (e). */
  exposure: Period | undefined = undefined;
  /** What its own member has traded with it before that exposure ended. */
  crossedEarly = 0;

  constructor(
    readonly kind: Kind,
    readonly terms: Terms,
    readonly form: Form,
  ) {
    const price = terms.price === undefined ? undefined : parsePrice(terms.price);
    this.id = terms.id;
    this.book = form.book;
    this.side = form.mirrored ? opposite(terms.side) : terms.side;
    this.price = price && form.mirrored ? negated(price) : price;
    this.isCustomer = terms.capacity === "customer";
    this.allOrNone = terms.allOrNone === true;
    this.size = terms.quantity;
    this.open = terms.quantity;
  }

  get role(): Role {
    return this.terms.role ?? (this.isCustomer ? "agency" : "principal");
  }

  get isImmediate(): boolean {
    return this.terms.timeInForce === "ioc" || this.terms.timeInForce === "fok";
  }

  /** Whether it is willing to trade at this price. */
  accepts(price: Price): boolean {
    return this.price === undefined || !isBetter(opposite(this.side), this.price, price);
  }
}
