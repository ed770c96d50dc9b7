import assert from "node:assert/strict";
import { parseReply, parseRequest } from "../../protocol/parse";
import type { Reply } from "../../protocol/replies";
import type { Command, Request } from "../../protocol/requests";
import { opposite } from "../../vocabulary/side";
import { legSide } from "../../vocabulary/strategy";

export const CALL = "XYZ 2018-07-20 50 C";
export const CALL_55 = "XYZ 2018-07-20 55 C";
export const CALL_60 = "XYZ 2018-07-20 60 C";
export const PUT = "XYZ 2018-07-20 50 P";

/** `legs([1, CALL], [-2, PUT])` buys one call and sells two puts. */
export const legs = (...given) => ({
  legs: given.map(([ratio, instrument, price]) => ({
    instrument,
    side: ratio > 0 ? "buy" : "sell",
    ratio: Math.abs(ratio),
    ...(price && { price }),
  })),
});
export const SPREAD = legs([1, CALL], [-1, CALL_55]);
export const CUSTOMER = { capacity: "customer" };

const product = (terms) => Object.assign({}, ...terms, terms.some((each) => each.legs) ? {} : series(terms));
const series = (terms) => ({ instrument: terms.find((each) => each.instrument)?.instrument ?? CALL });
export const on = (instrument) => ({ instrument });

/** `order("A buy 5 1.00")`: a professional's, in the 50 call, through a member of its own. */
export function order(text, ...terms): Command {
  const [id, side, quantity, price] = text.split(" ");
  const parties = { id, member: `M-${id}`, capacity: "professional" };
  return { type: "order", ...parties, side, quantity: +quantity, ...(price && { price }), ...product(terms) };
}

/** `quote("Q 10 1.00 x 10 1.20")`, by the member "MM". */
export function quote(text, ...terms): Command {
  const [id, bidSize, bid, , offerSize, offer] = text.split(" ");
  const sides = { bid: { quantity: +bidSize, price: bid }, offer: { quantity: +offerSize, price: offer } };
  return { type: "quote", id, member: "MM", ...sides, ...product(terms) };
}

/** The order "F", with the contra order "C". */
export function paired(type, text, ...terms): Command {
  const [side, quantity, price] = text.split(" ");
  return { type, id: "F", contraId: "C", member: "M", side, quantity: +quantity, price, ...product(terms) };
}

export function respond(text, ...terms): Command {
  const [id, quantity, price] = text.split(" ");
  const party = { id, auction: "F", member: `M-${id}`, capacity: "market-maker" };
  return Object.assign({ type: "respond", ...party, quantity: +quantity, price }, ...terms);
}

export const cancel = (id): Command => ({ type: "cancel", id });
export const advance = (ms): Command => ({ type: "advance", ms });
export const phase = (name): Command => ({ type: "phase", phase: name });

/** A command and its reply. A bare command is accepted, and does nothing more. */
export type Line = Command | readonly [Command, string | object];

/**
 * Spells out a transcript. A reply is written as "A accepted, A buy 5 1.00, B sell 5 1.00; A cancelled 2", where a
 * semicolon begins a new match. A complex fill ends with the prices of its legs.
 */
export function transcriptOf(lines: readonly Line[]): [Request, Reply][] {
  const legsOf = new Map();
  return lines.map((line, seq) => {
    const [command, reply] = Array.isArray(line) ? line : [line, acceptance(line)];
    if (command.type !== "cancel" && command.type !== "replace")
      for (const id of [command.id, command.contraId])
        legsOf.set(id, command.legs ?? legsOf.get(command.auction));
    const events = (text) =>
      text.split("; ").flatMap((match, index) =>
        match
          .split(", ")
          .filter(Boolean)
          .map((each) => eventOf(each, `${seq}.${index}`, legsOf)),
      );
    const answer = typeof reply === "string" ? { events: events(reply) } : { events: [], ...reply };
    return [valueOf(parseRequest({ seq, ...command })), valueOf(parseReply({ seq, ...answer }))];
  });
}

function acceptance({ id, contraId }) {
  return [id, contraId].flatMap((each) => (each ? `${each} accepted` : [])).join(", ");
}

function valueOf(parsed) {
  assert.equal(parsed.error, undefined);
  return parsed.value;
}

function eventOf(text, match, legsOf) {
  const [id, type, first, price, ...legPrices] = text.split(" ");
  if (type === "accepted") return { type, id };
  if (type === "routed") return { type, id, to: "EOC" };
  if (type === "rejected") return { type, id, reason: first };
  if (type === "cancelled") return { type, id, quantity: +first, reason: "any" };
  const parts = legPrices.map((legPrice, index) => {
    const leg = legsOf.get(id)[index];
    const side = legSide(leg, type);
    return { instrument: leg.instrument, side, quantity: first * leg.ratio, price: legPrice };
  });
  return { type: "fill", id, side: type, quantity: +first, price, match, ...(parts[0] && { legs: parts }) };
}

/** Both fills of a trade: `trade("B buy 5 1.00", "A")`. */
export function trade(fill, other) {
  const [, side, ...terms] = fill.split(" ");
  return `${fill}, ${other} ${opposite(side)} ${terms.join(" ")}`;
}
