import type { AnyStateMachine } from "xstate";
import type { ClauseId } from "../../spec/clauses/catalogue";
import type { CancelReason } from "../../spec/protocol/reasons";
import type { PeriodName } from "../../spec/rulebooks/rulebook";
import type { Price } from "../../spec/vocabulary/price";
import { cancel, refuse, type Refusal } from "../books/lifecycle";
import type { Order } from "../books/order";
import type { Exchange } from "../exchange";
import { Period } from "../machines/period";

/** What sets one way of trading apart from the book. */
export interface Mechanism {
  readonly clause: ClauseId;
  /** The fewest contracts, in every option leg. */
  readonly minimumSize?: { readonly contracts: number; readonly clause: ClauseId };
  /** Whether a single-leg order is priced in pennies, and not in the increments of its series. */
  readonly inPennies?: boolean;
  /** Grounds for rejection of its own. */
  refusal?(exchange: Exchange, order: Order, price: Price): Refusal | undefined;
}

export interface TimedMechanism extends Mechanism {
  readonly machine: AnyStateMachine;
  readonly period: { readonly name: PeriodName; readonly clause: ClauseId };
  /** The clause on cancelling, where it is not the mechanism's own. */
  readonly cancelClause?: ClauseId;
  /** The clause on the price and size of responses, where there is a particular one. */
  readonly responseClause?: ClauseId;
  cutOffMs?(exchange: Exchange): number | undefined;
  responseRefusal?(auction: Auction, price: Price): Refusal | undefined;
  onStart?(exchange: Exchange, auction: Auction): void;
  onCancel?(exchange: Exchange, auction: Auction): void;
  /** Makes the trades with which the period ends. */
  conclude(exchange: Exchange, auction: Auction): void;
}

export interface Auction {
  readonly mechanism: TimedMechanism;
  readonly order: Order;
  readonly price: Price;
  /** The member's side. A block order has none. */
  readonly contra: Order | undefined;
  readonly responses: Order[];
  readonly period: Period;
  /** The last arrival before the pilot's cut-off, once that has passed. */
  lastInTime?: number;
}

export function startAuction(
  exchange: Exchange,
  terms: Pick<Auction, "mechanism" | "order" | "price" | "contra">,
): void {
  const { mechanism, order, contra } = terms;
  const { rules, clock } = exchange;
  rules.invoke(mechanism.period.clause);
  const period = new Period(mechanism.machine, clock, {
    periodMs: rules.settings.period(mechanism.period.name),
    cutOffMs: mechanism.cutOffMs?.(exchange),
    onTimer: () => {
      if (period.pastCutOff) auction.lastInTime = exchange.arrivals;
      if (!period.ended) return;
      mechanism.conclude(exchange, auction);
      finish(exchange, auction, "auction-ended", mechanism.clause);
    },
  });
  const auction: Auction = { ...terms, responses: [], period };
  for (const party of contra ? [order, contra] : [order]) party.status = party.status.after("auction");
  exchange.auctions.set(order.id, auction);
  mechanism.onStart?.(exchange, auction);
}

export function cancelAuction(exchange: Exchange, auction: Auction): void {
  const { mechanism, order, period } = auction;
  const clause = mechanism.cancelClause ?? mechanism.clause;
  if (!period.interrupt("cancel")) return refuse(exchange, order.id, { reason: "not-cancellable", clause });
  mechanism.onCancel?.(exchange, auction);
  finish(exchange, auction, "requested", clause);
}

export function stopAuctions(exchange: Exchange): void {
  for (const auction of exchange.auctions.values()) {
    auction.period.interrupt("stopTrading");
    finish(exchange, auction, "trading-stopped", "phase-not-open");
  }
}

function finish(exchange: Exchange, auction: Auction, reason: CancelReason, clause: ClauseId): void {
  const { order, contra, responses } = auction;
  exchange.auctions.delete(order.id);
  cancel(exchange, order, reason, clause);
  if (contra) cancel(exchange, contra, reason, clause);
  for (const response of responses) cancel(exchange, response, "auction-ended", "auction-responses");
}
