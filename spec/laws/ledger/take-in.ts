import type { ClauseId } from "../../clauses/catalogue";
import { parsePrice, type Price } from "../../vocabulary/price";
import type { Phase } from "../../protocol/fields";
import { MECHANISMS } from "../terms/auction-grounds";
import { dueTo } from "../terms/due";
import { isImmediate, type Interest } from "./interest";
import type { Auction, Ledger, Mechanism } from "./ledger";
import { isRouted, type Step } from "./step";

/** An order that a request sends to trade, or an auction that it ends. */
export interface Entrance {
  readonly taker: Interest;
  /** The clock at that moment. */
  readonly at: number;
  readonly auction?: Auction | undefined;
  /** For an order that had waited: the clause under which it enters now. */
  readonly waited?: ClauseId | undefined;
}

/** Enters in the ledger what a request does before anything trades. Returns what enters, in order. */
export function takeIn(step: Step): Entrance[] {
  const { ledger, request, answer, proposed } = step;
  if (answer?.type === "rejected") {
    const named = [answer, ...proposed];
    if (request.type === "cancel" || request.type === "replace") return [];
    for (const { id } of named) ledger.noteRejected(id);
    return [];
  }
  switch (request.type) {
    case "away": {
      const { book } = ledger.formOf(request);
      // A bid of zero is how an exchange shows that it has none.
      const read = (price = "0"): Price | undefined =>
        parsePrice(price).isZero() ? undefined : parsePrice(price);
      book.away = { buy: read(request.bid), sell: read(request.offer) };
      ledger.changed.add(book);
      return [];
    }
    case "riskLimits": {
      const window = ledger.windowOf(request.member, request.underlying);
      window.limits = request;
      window.empty();
      return [];
    }
    case "phase":
      return changePhase(ledger, request.phase);
    case "advance":
      return advance(ledger, request.ms);
  }

  const [first, contra] = proposed;
  if (!answer || !first || first.open === 0) return [];
  const old = ledger.live.get(first.id);
  if (old?.rank === first.rank) {
    Object.assign(old, { size: first.size, replaced: true });
    ledger.reduce(old, old.open - first.open);
    return [];
  }
  for (const { id } of proposed) ledger.finish(id);
  for (const each of proposed) ledger.register(each);
  switch (request.type) {
    case "facilitate":
    case "solicit":
    case "pim":
    case "cross":
    case "block":
      return beginAuction(ledger, request.type, first, contra);
    case "respond":
      ledger.timers.get(request.auction)?.auction?.responses.add(first);
      return [];
    default:
      return proposed.flatMap((each) => enter(step, each));
  }
}

function enter(step: Step, taker: Interest): Entrance[] {
  const { ledger } = step;
  if (taker.place === "floor" || isRouted(step, taker.id)) {
    taker.place = "floor";
    return [];
  }
  taker.place = "aside";
  if (ledger.phase !== "open") {
    wait(ledger, taker);
    return [];
  }
  const marked = taker.marked && taker.book.strategy && ledger.inForce("ise-722-b-3-iii-price-improvement");
  if (!marked || dueTo(ledger, taker, true).takes.length === 0) return [{ taker, at: ledger.now }];
  taker.place = "exposed";
  ledger.startTimer(taker, ledger.settings.period("priceImprovementMs"));
  return [];
}

function wait(ledger: Ledger, order: Interest): void {
  if (isImmediate(order)) return;
  ledger.waiting.add(order);
  ledger.rest(order);
}

function beginAuction(ledger: Ledger, mechanism: Mechanism, order: Interest, contra?: Interest): Entrance[] {
  const { offered, timer } = MECHANISMS[mechanism];
  if (!order.limit || !ledger.inForce(offered)) return [];
  const auction = { mechanism, order, price: order.limit, contra, responses: new Set<Interest>() };
  if (!timer) return [{ taker: order, at: ledger.now, auction }];
  if (mechanism === "pim") order.book.latestPim = order.id;
  ledger.startTimer(order, ledger.settings.period(timer.period), auction);
  return [];
}

function changePhase(ledger: Ledger, phase: Phase): Entrance[] {
  ledger.phase = phase;
  if (phase !== "open") {
    for (const { order, auction } of ledger.deadlines.keysArray()) {
      ledger.stopTimer(order.id);
      if (auction) continue;
      Object.assign(order, { place: "aside", rank: ledger.nextRank() });
      wait(ledger, order);
    }
    return [];
  }
  const waiting = [...ledger.waiting];
  ledger.waiting.clear();
  for (const each of waiting) ledger.lift(each);
  return waiting.map((taker) => ({ taker, at: ledger.now, waited: "phase-opening" }));
}

function advance(ledger: Ledger, ms: number): Entrance[] {
  ledger.now += ms;
  const entrances: Entrance[] = [];
  for (
    let timer = ledger.deadlines.minKey();
    timer && timer.deadline <= ledger.now;
    timer = ledger.deadlines.minKey()
  ) {
    const { order, auction, deadline } = timer;
    ledger.stopTimer(order.id);
    if (!auction) Object.assign(order, { place: "aside", rank: ledger.nextRank() });
    const waited = auction ? undefined : "ise-722-b-3-iii-price-improvement";
    entrances.push({ taker: order, at: deadline, auction, waited });
  }
  return entrances;
}
