import type { CommandOf } from "../../spec/protocol/requests";
import { stopAuctions } from "../auctions/auction";
import { cancel, takeOffBook } from "../books/lifecycle";
import type { Exchange } from "../exchange";
import { enterLate } from "../matching/enter";
import { stopExposures } from "../matching/price-improvement";
import { settle } from "../matching/settle";

export function changePhase(exchange: Exchange, { phase }: CommandOf<"phase">): void {
  exchange.phase = exchange.phase.after(phase);
  if (exchange.isOpen) return open(exchange);
  exchange.rules.invoke("phase-not-open");
  stopAuctions(exchange);
  stopExposures(exchange);
  if (phase === "closed") close(exchange);
}

/** What waited is taken off the books and entered one by one, in time order. */
function open(exchange: Exchange): void {
  exchange.rules.invoke("phase-opening");
  const waiting = [...exchange.waiting];
  for (const order of waiting) takeOffBook(exchange, order);
  for (const order of waiting) {
    // The two sides of a quote come in together.
    if (order.twin?.status.name !== "resting") settle(exchange);
    if (!order.status.final) enterLate(exchange, order);
  }
}

function close(exchange: Exchange): void {
  const clause = exchange.rules.invoke("phase-close");
  for (const order of exchange.live.values()) {
    if (order.terms.timeInForce !== "gtc") cancel(exchange, order, "expired", clause);
  }
}
