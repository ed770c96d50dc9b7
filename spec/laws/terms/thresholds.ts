import type { ClauseId } from "../../clauses/catalogue";
import { parsePrice } from "../../vocabulary/price";
import { groupBy } from "../law";
import type { Cause } from "../ledger/causes";
import type { Ledger } from "../ledger/ledger";
import { countOf, plus, type Count, type RiskWindow } from "../ledger/risk-window";
import type { Turn } from "../ledger/turns";
import { dueTo, type Due } from "./due";

/** The threshold that this count trips, if any. */
function trippedBy(
  ledger: Ledger,
  { limits, quoted }: Pick<RiskWindow, "limits" | "quoted">,
  count: Count,
): ClauseId | undefined {
  if (!limits || !ledger.inForce("ise-722.04-i-contracts")) return undefined;
  const trips = (excess: number): boolean =>
    ledger.settings.readings.riskTrip === "reaching" ? excess >= 0 : excess > 0;
  const { contracts, netContracts, netDelta } = count;
  if (limits.contracts && trips(contracts - limits.contracts)) return "ise-722.04-i-contracts";
  if (
    limits.percent &&
    trips(
      -parsePrice(limits.percent)
        .times(contracts + quoted)
        .div(100)
        .cmp(contracts),
    )
  ) {
    return "ise-722.04-ii-percent";
  }
  if (limits.netContracts && trips(Math.abs(netContracts) - limits.netContracts))
    return "ise-722.04-iii-net-contracts";
  if (limits.netDelta && trips(Math.abs(netDelta) - limits.netDelta)) return "ise-722.04-iv-net-delta";
  return undefined;
}

/** What an incoming quote is due, up to the price at which it trips a threshold. Absent if the count is not known. */
export function dueUntilTripped({ ledger, taker, entering, at }: Turn): Due | undefined {
  const window = ledger.windowFor(taker);
  if (!window?.limits || at < window.unknownUntil) return undefined;
  const due = dueTo(ledger, taker, entering);
  let units = 0;
  const last = due.takes.findIndex(({ quantity }) => {
    const traded = countOf(taker, (units += quantity));
    const after = { limits: window.limits, quoted: window.quoted - traded.contracts };
    return trippedBy(ledger, after, plus(window.countAt(at), traded));
  });
  return last < 0 ? due : { ...due, takes: due.takes.slice(0, last + 1), bar: "ise-722.04-counting" };
}

/** Counts a turn's trades, which the ledger has just taken in. Returns the quotes that are to be removed. */
export function countTowardsThresholds({ ledger, executions, at, certain }: Turn): Cause[] {
  const byWindow = groupBy(executions.flat(), (trade) => ledger.windowFor(trade.party));
  return [...byWindow].flatMap(([window, trades]) => {
    if (!window?.limits || !ledger.inForce("ise-722.04-window")) return [];
    const before = window.countAt(at);
    for (const { party, quantity } of trades) window.record(at, countOf(party, quantity));
    const tripped = trippedBy(ledger, window, window.countAt(at));
    // A net figure that time had carried past its threshold may trip on a first fill that a second undoes.
    const unclear = !tripped && trades.length > 1 && trippedBy(ledger, window, before);
    if (!certain || unclear) window.unknownUntil = ledger.now + window.limits.windowMs;

    const known = at >= window.unknownUntil;
    if (known && !tripped) return [];
    if (known) window.empty();
    else window.unknownUntil = ledger.now + window.limits.windowMs;
    return [...window.quotes].map((id) => ({ id, clause: tripped ?? "ise-722.04-window", required: known }));
  });
}
