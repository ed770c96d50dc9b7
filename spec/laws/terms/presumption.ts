import { opposite } from "../../vocabulary/side";
import type { Price } from "../../vocabulary/price";
import { accepts, prefers, type Interest } from "../ledger/interest";
import type { Auction } from "../ledger/ledger";
import type { Step } from "../ledger/step";

/** The best price, of the book and these Indications, that is better for the order than its own. */
function betterPrice({ book, side, limit }: Interest, responses: Iterable<Interest> = []): Price | undefined {
  const offered = [...responses].map((each) => (each.open > 0 ? each.limit : undefined));
  const best = [book.best(opposite(side))?.price, ...offered].reduce(
    (so, price) => (price && so && prefers(side, price, so) ? price : so),
    limit,
  );
  return best === limit ? undefined : best;
}

function noteCancel({ mechanism, order, responses }: Auction): void {
  const better = mechanism === "facilitate" && betterPrice(order, responses);
  if (!better) return;
  const { avoided } = order.book;
  avoided.set(order.member, [...(avoided.get(order.member) ?? []), { order, better }]);
}

/**
 * Follows a member from a cancel to a re-entry, before the ledger takes the request in. Returns the cancelled
 * orders of which this request is presumed to be the re-entry.
 */
export function presumedReentryOf({ ledger, request, answer, proposed: [order] }: Step): Interest[] {
  const auction = request.type === "cancel" && ledger.timers.get(request.id)?.auction;
  if (auction && answer?.type === "cancelled") noteCancel(auction);

  const avoided = order?.book.avoided.get(order.member);
  if (!order || !avoided || answer?.type !== "accepted") return [];
  const reentry = request.type === "facilitate";
  const settled = avoided.filter(({ order: { side, limit }, better }) => {
    if (side !== order.side) return false;
    if (reentry) return order.limit && limit?.eq(order.limit);
    return order.kind === "order" && order.role === "agency" && accepts(order, better);
  });
  order.book.avoided.set(
    order.member,
    avoided.filter((each) => !settled.includes(each)),
  );
  return reentry && !betterPrice(order) ? settled.map((each) => each.order) : [];
}
