import type { ClauseId } from "../../clauses/catalogue";
import type { Role, TimeInForce } from "../../protocol/fields";
import { memoize } from "../../vocabulary/memo";
import { formatPrice, type Price } from "../../vocabulary/price";
import { opposite, type Side } from "../../vocabulary/side";
import type { Book } from "./book";

/** A product as one sender wrote it. */
export interface Form {
  readonly book: Book;
  readonly mirrored: boolean;
}

/** An order, one side of a quote, or a party to an auction. Its side and limit are in its book's form. */
export interface Interest extends Form {
  readonly id: string;
  readonly kind: "order" | "quote" | "auctioned" | "contra" | "response";
  readonly member: string;
  readonly customer: boolean;
  readonly role: Role;
  readonly side: Side;
  readonly timeInForce: TimeInForce;
  readonly allOrNone: boolean;
  readonly preferred: string | undefined;
  readonly marked: boolean;
  readonly electronic: boolean;
  /** Absent for a market order. */
  readonly limit: Price | undefined;
  /** Fills included. */
  size: number;
  open: number;
  /** Its time priority: the lower came first. */
  rank: number;
  /** The clock when it took that priority. */
  since: number;
  replaced: boolean;
  /** `aside` is any other place: coming in, in an auction, or a market order that waits for the opening. */
  place: "book" | "exposed" | "floor" | "aside";
  /** What it has traded with its member's own orders before its exposure had passed. */
  crossedEarly: number;
}

/** Turns a side from the sender's form into the book's, or back. */
export function sideIn({ mirrored }: Form, side: Side): Side {
  return mirrored ? opposite(side) : side;
}

// Shared, so that a book of mirrored orders does not hold a number for each.
const negative = memoize((price: Price) => price.negated());

/** Turns a price from the sender's form into the book's, or back. */
export function priceIn({ mirrored }: Form, price: Price): Price {
  return mirrored ? negative(price) : price;
}

/** A price of the book, as this party would write it. */
export function shown(form: Form, price: Price): string {
  return formatPrice(priceIn(form, price));
}

/** Whether a party on this side would rather trade at `price` than at `other`. */
export function prefers(side: Side, price: Price, other: Price): boolean {
  return side === "buy" ? price.lt(other) : price.gt(other);
}

export function accepts({ side, limit }: Pick<Interest, "side" | "limit">, price: Price): boolean {
  return limit === undefined || !prefers(side, limit, price);
}

export function isImmediate({ timeInForce }: Interest): boolean {
  return timeInForce === "ioc" || timeInForce === "fok";
}

function allOrNoneClause({ book }: Interest): ClauseId {
  return book.strategy ? "complex-all-or-none" : "regular-all-or-none";
}

/** The clause under which an order may not rest, if there is one. */
export function immediacyClause({ book, timeInForce, limit }: Interest): ClauseId | undefined {
  if (timeInForce === "fok") return book.strategy ? "complex-fok" : "regular-fok";
  if (timeInForce === "ioc") return book.strategy ? "complex-ioc" : "regular-ioc";
  return limit ? undefined : "order-market";
}

/** The clause under which an order trades only whole, if there is one. */
export function wholenessClause(order: Interest): ClauseId | undefined {
  if (order.timeInForce === "fok") return immediacyClause(order);
  return order.allOrNone ? allOrNoneClause(order) : undefined;
}
