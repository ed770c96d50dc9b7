import type { Notice } from "../protocol/replies";
import { parseInstrument } from "../vocabulary/instrument";
import { formatPrice, parsePrice } from "../vocabulary/price";
import { add, firstOf, found, name, type Law } from "./law";
import type { Step } from "./ledger/step";
import { presumedReentryOf } from "./terms/presumption";

/** The answer to `notices`, and those that have been due since it was last asked. */
export interface Telling {
  readonly told: readonly Notice[];
  readonly owed: readonly Notice[];
}

/** Asked before the ledger takes the request in. */
export function noticesDueFor(step: Step): Notice[] {
  const { ledger, request, answer, events } = step;
  const due: Notice[] = [];
  const [cancelled] = presumedReentryOf(step).slice(-1);
  if (request.type === "facilitate" && answer?.type === "accepted") {
    const { id, side, quantity, price } = request;
    due.push({ type: "broadcast", id, side, quantity, price });
    if (cancelled) due.push({ type: "finding", id, cancelledId: cancelled.id });
  }
  for (const event of ledger.inForce("ise-722.01-transmission") ? events : []) {
    for (const leg of (event.type === "fill" && event.legs) || []) {
      if (parseInstrument(leg.instrument).kind !== "option")
        due.push({ type: "transmission", id: event.id, ...leg });
    }
  }
  return due;
}

/** What a notice says, but for its quantity: a transmission may be cut into several. */
function termsOf(notice: Notice): string {
  if (notice.type === "finding") return `${name(notice)} as the re-entry of ${name(notice.cancelledId)}`;
  const what = notice.type === "broadcast" ? notice.quantity : notice.instrument;
  return `${name(notice)} to ${notice.side} ${what} at ${formatPrice(parsePrice(notice.price))}`;
}

function toldAsOwed(type: Notice["type"], { told, owed }: Telling): ReturnType<Law<Telling>["check"]> {
  const surplus = new Map<string, number>();
  const count = (notices: readonly Notice[], sign: 1 | -1): Notice[] => {
    const concerned = notices.filter((notice) => notice.type === type);
    for (const notice of concerned)
      add(surplus, termsOf(notice), sign * (notice.type === "transmission" ? notice.quantity : 1));
    return concerned;
  };
  return firstOf([...count(owed, -1), ...count(told, 1)], (notice) => {
    const excess = surplus.get(termsOf(notice)) ?? 0;
    if (excess === 0) return undefined;
    const by = type === "transmission" ? ` (by ${Math.abs(excess)})` : "";
    return found([notice], `the ${type} of ${termsOf(notice)} is ${excess < 0 ? "missing" : "not due"}${by}`);
  });
}

export const NOTICES: readonly Law<Telling>[] = [
  {
    id: "facilitations-are-broadcast",
    clauses: ["ise-716-d-1-broadcast"],
    statement: "Each facilitated order is broadcast once, with its side, size and price.",
    check({ told, owed }) {
      // No clause says whether the other auctions are broadcast.
      const facilitated = new Set(owed.map((notice) => notice.id));
      return toldAsOwed("broadcast", { told: told.filter((notice) => facilitated.has(notice.id)), owed });
    },
  },
  {
    id: "non-option-legs-are-sent-out",
    clauses: ["ise-722.01-transmission"],
    statement: "Each party's non-option leg is transmitted as it is filled, and nothing else is.",
    check: (telling) => toldAsOwed("transmission", telling),
  },
  {
    id: "avoiding-a-better-price-is-flagged",
    clauses: ["ise-716.01-presumption"],
    statement:
      "A finding is made if, and only if, a member re-enters a facilitation that it cancelled away from a better price.",
    check: (telling) => toldAsOwed("finding", telling),
  },
];
