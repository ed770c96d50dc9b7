import type { ClauseId } from "../../clauses/catalogue";
import { opposite } from "../../vocabulary/side";
import { sum } from "../law";
import type { Interest } from "../ledger/interest";
import type { Ledger } from "../ledger/ledger";
import { dueTo, sharesFor } from "./due";
import { restingSide, slicesOf } from "./leg-market";
import { firmSharesOf, partOf, type Shares } from "./shares";

export function exposureClause({ role }: Interest): ClauseId {
  return role === "solicited" ? "ise-717-e-solicited" : "ise-717-d-principal";
}

/** Whether `resting` is the member's own agency order, whose exposure has yet to pass. */
export function isUnexposedTo(ledger: Ledger, taker: Interest, resting: Interest): boolean {
  if (taker.kind !== "order" || taker.role === "agency" || !ledger.inForce(exposureClause(taker)))
    return false;
  if (resting.role !== "agency" || resting.member !== taker.member) return false;
  return ledger.now - resting.since < ledger.settings.period("exposureMs");
}

export function hasPilotAllowance(ledger: Ledger, agency: Interest): boolean {
  return agency.book.strategy !== undefined && ledger.inForce("ise-722-b-5-pilot-crossing");
}

/** The first agency order of which these shares take more than may be crossed before its exposure. */
export function crossedTooEarly(ledger: Ledger, taker: Interest, shares: Shares): Interest | undefined {
  return [...shares].find(([agency, share]) => {
    if (!isUnexposedTo(ledger, taker, agency)) return false;
    return (
      !hasPilotAllowance(ledger, agency) || agency.crossedEarly + share > partOf(agency.size, 40, 100, "down")
    );
  })?.[0];
}

/** Whether an order, entered now, could lawfully be given a share that it may not yet have. */
export function wouldCrossTooEarly(ledger: Ledger, taker: Interest): boolean {
  if (ledger.phase !== "open" || taker.role === "agency") return false;
  const { takes } = dueTo(ledger, taker, true);
  let left = taker.open;
  const everyShare = takes.flatMap(({ source, price, quantity }) => {
    const level = source === "book" ? taker.book.levelAt(opposite(taker.side), price) : undefined;
    const shares = level ? [sharesFor(ledger, taker, true, level, left)] : [];
    left -= quantity;
    return shares;
  });

  const runs = takes.filter((take) => take.source === "legs");
  const units = sum(runs, (run) => run.quantity);
  for (const leg of taker.book.legs) {
    for (const { level, quantity } of slicesOf(
      leg.book,
      restingSide(leg, taker.side),
      0,
      units * leg.ratio,
    )) {
      // A level that is shared out step by step can reach any of those who share by size.
      const reach = runs.length > 1 && quantity > level.customerSize ? level.firmSize : quantity;
      everyShare.push(firmSharesOf(level, reach, ledger.settings.readings));
    }
  }
  return everyShare.some((shares) => crossedTooEarly(ledger, taker, shares));
}
