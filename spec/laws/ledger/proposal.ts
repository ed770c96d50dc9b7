import type { CommandOf, Request } from "../../protocol/requests";
import { parsePrice } from "../../vocabulary/price";
import { opposite, type Side } from "../../vocabulary/side";
import { priceIn, sideIn, type Form, type Interest } from "./interest";
import type { Ledger } from "./ledger";

/** What a request says of one party, in the sender's form. */
type Terms = Pick<CommandOf<"order">, "id" | "member" | "side" | "quantity"> &
  Partial<Omit<CommandOf<"order">, "type">>;

/** The interest that a request would bring, if it were accepted. */
export function proposedBy(ledger: Ledger, request: Request): Interest[] {
  const party = (kind: Interest["kind"], form: Form, terms: Terms): Interest =>
    interestOf(ledger, kind, form, terms);
  switch (request.type) {
    case "order":
      return [party("order", ledger.formOf(request), request)];
    case "quote": {
      const form = ledger.formOf(request);
      const { id, member } = request;
      const side = (each: Side, quoted: typeof request.bid): Interest[] =>
        quoted ? [party("quote", form, { id, member, side: each, ...quoted })] : [];
      return [...side("buy", request.bid), ...side("sell", request.offer)];
    }
    case "block":
      return [party("auctioned", ledger.formOf(request), request)];
    case "facilitate":
    case "solicit":
    case "pim":
    case "cross": {
      const form = ledger.formOf(request);
      const contra = { ...request, id: request.contraId, side: opposite(request.side) };
      return [party("auctioned", form, request), party("contra", form, contra)];
    }
    case "respond": {
      const order = ledger.timers.get(request.auction)?.auction?.order;
      return order
        ? [party("response", order, { ...request, side: opposite(sideIn(order, order.side)) })]
        : [];
    }
    case "replace":
      return replacement(ledger, request);
    default:
      return [];
  }
}

/** The order as it would be. It has a new rank only if it loses its priority. */
function replacement(ledger: Ledger, { id, price, quantity }: CommandOf<"replace">): Interest[] {
  const old = ledger.live.get(id);
  if (old?.kind !== "order") return [];
  const size = quantity ?? old.size;
  const limit = price === undefined ? old.limit : priceIn(old, parsePrice(price));
  const order = { ...old, replaced: true, limit, size, open: Math.max(0, size - (old.size - old.open)) };
  const asNew = order.open > 0 && (size > old.size || (limit !== undefined && !old.limit?.eq(limit)));
  return [asNew ? { ...order, rank: ledger.nextRank(), since: ledger.now } : order];
}

function interestOf(ledger: Ledger, kind: Interest["kind"], form: Form, terms: Terms): Interest {
  const customer = terms.capacity === "customer";
  return {
    id: terms.id,
    kind,
    member: terms.member,
    customer,
    role: terms.role ?? (customer ? "agency" : "principal"),
    book: form.book,
    mirrored: form.mirrored,
    side: sideIn(form, terms.side),
    timeInForce: terms.timeInForce ?? "day",
    allOrNone: terms.allOrNone ?? false,
    preferred: terms.preferred,
    marked: terms.priceImprovement ?? false,
    electronic: terms.electronic ?? false,
    limit: terms.price === undefined ? undefined : priceIn(form, parsePrice(terms.price)),
    size: terms.quantity,
    open: terms.quantity,
    rank: ledger.nextRank(),
    since: ledger.now,
    replaced: false,
    place: "aside",
    crossedEarly: 0,
  };
}
