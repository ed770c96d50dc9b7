import type { Event } from "../protocol/replies";
import { parseInstrument } from "../vocabulary/instrument";
import { formatPrice, parsePrice } from "../vocabulary/price";
import { add, firstOf, found, name, sum, type Law } from "./law";
import { sideIn, wholenessClause } from "./ledger/interest";
import { partyTo, type Execution, type Step } from "./ledger/step";

const isAnswer = ({ type }: Event): boolean => type !== "fill" && type !== "cancelled";

/** Judged before the ledger takes the request in. */
export const ANSWERS: readonly Law<Step>[] = [
  {
    id: "answered",
    clauses: ["order-accounting", "order-cancel", "order-replace"],
    statement:
      "A request with an id is answered first and once: accepted or rejected, or cancelled if it asks for that.",
    check({ request, answer, proposed, eventsOf }) {
      if (!("id" in request) || answer?.type === "rejected") return undefined;
      const clause =
        request.type === "cancel" ? "order-cancel" : request.type === "replace" ? "order-replace" : undefined;
      const ending = request.type === "cancel" || proposed[0]?.open === 0;
      const lawful = ending
        ? ["cancelled", ...(request.type === "replace" ? ["accepted cancelled"] : [])]
        : ["accepted", ...(request.type === "order" || clause ? ["accepted routed", "routed"] : [])];
      return firstOf("contraId" in request ? [request.id, request.contraId] : [request.id], (id) => {
        const types = (eventsOf.get(id) ?? []).map((event) => event.type);
        const length = ending ? types.length : types.findLastIndex((type) => /^(acc|rej|rou)/.test(type)) + 1;
        if (lawful.includes(types.slice(0, length).join(" "))) return undefined;
        const got = types.join(", ") || "no event";
        return found([id], `${name(id)} should be ${lawful[0]} or rejected, but has ${got}`, clause);
      });
    },
  },
  {
    id: "answers-only-the-sender",
    clauses: ["order-accounting"],
    statement:
      "Only the request's own ids are accepted, rejected or routed. A rejection causes nothing else.",
    check({ request, events, answer }) {
      const refused = answer?.type === "rejected";
      const own = (id: string): boolean =>
        ("id" in request && id === request.id) || ("contraId" in request && id === request.contraId);
      const stray = events.find((event) => (refused ? event !== answer : isAnswer(event) && !own(event.id)));
      const context = refused ? "although the request is rejected" : "which the request does not ask for";
      return stray && found([stray], `${name(stray)} has the event "${stray.type}", ${context}`);
    },
  },
];

/** Judged once the request is taken in, before any of its trades is. */
export const ACCOUNTS: readonly Law<Step>[] = [
  {
    id: "nothing-after-the-end",
    clauses: ["order-accounting"],
    statement: "Only what is open trades or is cancelled. No event follows a cancellation or the last fill.",
    check: ({ ledger, eventsOf }) =>
      firstOf(eventsOf, ([id, events]) => {
        let open = ledger.openOf(id);
        for (const event of events) {
          if (event.type !== "fill" && event.type !== "cancelled") continue;
          if (open <= 0)
            return found([id], `${name(id)} has nothing open, yet has the event "${event.type}"`);
          open = event.type === "fill" ? open - event.quantity : 0;
        }
        return undefined;
      }),
  },
  {
    id: "own-side",
    clauses: ["order-accounting", "complex-one-book"],
    statement: "A party is filled on the side that it asked for, as it wrote the product.",
    check: ({ ledger, events }) =>
      firstOf(events, (event) => {
        if (event.type !== "fill" || partyTo(ledger, event)) return undefined;
        const clause = ledger.live.get(event.id)?.book.strategy && "complex-one-book";
        return found([event], `${name(event)} is filled to ${event.side}, which is not its side`, clause);
      }),
  },
  {
    id: "quantity-conserved",
    clauses: ["order-accounting"],
    statement:
      "Fills are for more than nothing and no more than is open. A cancellation is for all that is left.",
    check: ({ ledger, eventsOf }) =>
      firstOf(eventsOf, ([id, events]) => {
        const fills = events.filter((event) => event.type === "fill");
        if (fills.some((fill) => fill.quantity === 0))
          return found([id], `${name(id)} has a fill of nothing`);
        for (const party of ledger.partsOf(id)) {
          const filled = sum(fills, (fill) => (fill.side === sideIn(party, party.side) ? fill.quantity : 0));
          if (filled > party.open)
            return found([id], `${name(id)} trades ${filled} with only ${party.open} open`);
        }
        const left = ledger.openOf(id) - sum(fills, (fill) => fill.quantity);
        const cancel = events.find((event) => event.type === "cancelled");
        if (!cancel || cancel.quantity === left) return undefined;
        return found([id], `${cancel.quantity} of ${name(id)} is cancelled, but ${left} was open`);
      }),
  },
  {
    id: "whole-or-nothing",
    clauses: ["regular-all-or-none", "regular-fok", "complex-all-or-none", "complex-fok"],
    statement: "A fill-or-kill or all-or-none order trades all that it has open, or nothing.",
    check: ({ ledger, eventsOf }) =>
      firstOf(eventsOf, ([id, events]) => {
        const order = ledger.live.get(id);
        const clause = order && wholenessClause(order);
        const traded = sum(events, (event) => (event.type === "fill" ? event.quantity : 0));
        if (!clause || traded === 0 || traded === order.open) return undefined;
        return found([id], `${name(id)} trades only ${traded} of ${order.open}`, clause);
      }),
  },
];

export const BALANCE: Law<Execution> = {
  id: "execution-balances",
  clauses: ["order-accounting"],
  statement: "In each execution, as much of each instrument is bought as is sold, price by price.",
  check(execution) {
    const bought = new Map<string, number>();
    for (const { party, fill } of execution) {
      const parts = party.book.strategy ? (fill.legs ?? []) : [{ instrument: party.book.key, ...fill }];
      for (const { instrument, side, quantity, price } of parts) {
        const what = `${parseInstrument(instrument).symbol} at ${formatPrice(parsePrice(price))}`;
        add(bought, what, side === "buy" ? quantity : -quantity);
      }
    }
    return firstOf(bought, ([what, net]) => {
      if (net === 0) return undefined;
      const parties = execution.map((trade) => trade.party);
      const excess = net > 0 ? "bought than sold" : "sold than bought";
      return found(parties, `${Math.abs(net)} more of ${what} is ${excess} in one execution`);
    });
  },
};
