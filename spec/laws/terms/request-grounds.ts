import type { Interest } from "../ledger/interest";
import type { Ledger } from "../ledger/ledger";
import type { Step } from "../ledger/step";
import { auctionGrounds, responseGrounds } from "./auction-grounds";
import { ground, optional, orderGrounds, productGrounds, quoteGrounds, type Ground } from "./grounds";

/** Every reason to reject that bears on the request, under its rulebook. */
export function groundsFor(step: Step): Ground[] {
  return everyGround(step).filter(({ clause }) => step.ledger.inForce(clause));
}

function everyGround({ ledger, request, proposed }: Step): Ground[] {
  const [first] = proposed;
  const closed = ground("market-closed", "phase-close", ledger.phase === "closed");
  if (request.type === "cancel") {
    const target = ledger.live.get(request.id);
    const pim = ledger.timers.get(request.id)?.auction?.mechanism === "pim";
    return [
      ground("unknown-order", "order-cancel", !target),
      ground("not-cancellable", pim ? "ise-723-pim" : "auction-responses", pim || target?.kind === "contra"),
    ];
  }
  if (request.type === "replace") return replaceGrounds(ledger, ledger.live.get(request.id), first);
  if (request.type === "respond") {
    const auction = ledger.timers.get(request.auction)?.auction;
    return [
      idGround(ledger, request.id),
      ground("not-offered", "order-not-offered", !ledger.inForce("auction-responses")),
      ground("unknown-auction", "auction-responses", !auction),
      // Without auctions, or out of hours, a response has several true faults.
      ground("unknown-auction", "order-not-offered", !auction),
      optional(ground("not-open", "phase-not-open", ledger.phase !== "open")),
      optional(closed),
      ...(auction && first ? responseGrounds(auction, first) : []),
    ];
  }
  if (!first) return [];
  switch (request.type) {
    case "order":
      return [
        idGround(ledger, request.id),
        closed,
        ...productGrounds(ledger, first, request.delta),
        ...orderGrounds(ledger, first),
      ];
    case "quote": {
      const id = idGround(ledger, request.id);
      const own = first.book.quotes.get(request.member) === request.id;
      return [
        ...(!own ? [id] : ledger.live.has(request.id) ? [] : [optional(id)]),
        closed,
        ...productGrounds(ledger, first),
        ...quoteGrounds(ledger, request, proposed),
      ];
    }
    case "facilitate":
    case "solicit":
    case "pim":
    case "cross":
    case "block":
      return [
        ...proposed.map((party) => idGround(ledger, party.id)),
        ground("duplicate-id", "order-unique-id", proposed[1]?.id === request.id),
        ...(first.limit ? auctionGrounds(ledger, request.type, first, first.limit) : []),
      ];
    default:
      return [];
  }
}

/** An engine may refuse the id of an order that it rejected, or not. */
function idGround(ledger: Ledger, id: string): Ground {
  const accepted = ledger.wasAccepted(id);
  return ground("duplicate-id", "order-unique-id", accepted, () => accepted !== undefined);
}

function replaceGrounds(ledger: Ledger, old: Interest | undefined, order: Interest | undefined): Ground[] {
  const grounds = [
    ground("unknown-order", "order-replace", !old),
    ground("not-replaceable", "order-replace", old && (old.kind !== "order" || old.place === "exposed")),
  ];
  if (!old || !order) return grounds;
  if (order.open === 0) return [...grounds, ...orderGrounds(ledger, order).map(optional)];
  if (order.rank === old.rank) return grounds;
  // Only a new price is sure to be measured against the market again.
  const samePrice = order.limit && old.limit?.eq(order.limit);
  const asNew = orderGrounds(ledger, order).map((each) =>
    samePrice && each.reason === "too-far-through-market" ? optional(each) : each,
  );
  return [...grounds, ...asNew];
}
