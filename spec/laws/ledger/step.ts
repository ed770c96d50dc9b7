import type { Event, EventOf } from "../../protocol/replies";
import type { Request } from "../../protocol/requests";
import { parsePrice, type Price } from "../../vocabulary/price";
import { groupBy } from "../law";
import { priceIn, sideIn, type Interest } from "./interest";
import type { Ledger } from "./ledger";
import { proposedBy } from "./proposal";

/** One request and its reply. */
export interface Step {
  readonly ledger: Ledger;
  readonly request: Request;
  readonly events: readonly Event[];
  /** Each id's events. Only within one id does their order mean anything. */
  readonly eventsOf: ReadonlyMap<string, readonly Event[]>;
  readonly proposed: readonly Interest[];
  /** The first event of the request's own id. */
  readonly answer: Event | undefined;
}

/** A fill, with its party found and its price in the book's form. */
export interface Trade {
  readonly party: Interest;
  readonly quantity: number;
  readonly price: Price;
  readonly fill: EventOf<"fill">;
}

/** The trades that share a `match`. */
export type Execution = readonly Trade[];

export function stepOf(ledger: Ledger, request: Request, events: readonly Event[]): Step {
  const eventsOf = groupBy(events, (event) => event.id);
  const answer = "id" in request ? eventsOf.get(request.id)?.[0] : undefined;
  return { ledger, request, events, eventsOf, proposed: proposedBy(ledger, request), answer };
}

export function partyTo(ledger: Ledger, fill: EventOf<"fill">): Interest | undefined {
  return ledger.partsOf(fill.id).find((each) => sideIn(each, each.side) === fill.side);
}

export function executionsOf({ ledger, events }: Step): Execution[] {
  const trades: Trade[] = [];
  for (const fill of events) {
    if (fill.type !== "fill") continue;
    const party = partyTo(ledger, fill);
    if (!party) continue;
    trades.push({ party, quantity: fill.quantity, price: priceIn(party, parsePrice(fill.price)), fill });
  }
  return [...groupBy(trades, (trade) => trade.fill.match).values()];
}

export function cancelOf({ eventsOf }: Step, id: string): EventOf<"cancelled"> | undefined {
  return eventsOf.get(id)?.find((event) => event.type === "cancelled");
}

export function isRouted({ eventsOf }: Step, id: string): boolean {
  return eventsOf.get(id)?.some((event) => event.type === "routed") ?? false;
}
