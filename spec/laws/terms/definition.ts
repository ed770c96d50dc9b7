import type { ClauseId } from "../../clauses/catalogue";
import type { CteType } from "../../protocol/settings";
import type { Price } from "../../vocabulary/price";
import { isOptionLeg, type Leg, type Strategy } from "../../vocabulary/strategy";
import type { Ledger } from "../ledger/ledger";
import { allAlike, gainsFromRise, isSynthetic, ratioWithin, typeOf, type Options } from "./shapes";

/** Whether a strategy is a complex order, and the clause that decides. */
export interface Definition {
  readonly met: boolean;
  readonly clause: ClauseId;
}

export const TYPE_CLAUSES: Record<CteType, Record<"ise" | "pcx", ClauseId>> = {
  spread: { ise: "ise-722-a-1-spread", pcx: "pcx-6.91-a-1-spread" },
  straddle: { ise: "ise-722-a-2-straddle", pcx: "pcx-6.91-a-2-straddle" },
  strangle: { ise: "ise-722-a-3-strangle", pcx: "pcx-6.91-a-3-strangle" },
  combination: { ise: "ise-722-a-4-combination", pcx: "pcx-6.91-a-4-combination" },
  ratio: { ise: "ise-722-a-6-ratio", pcx: "pcx-6.91-a-5-ratio" },
  butterfly: { ise: "ise-722-a-7-butterfly", pcx: "pcx-6.91-a-6-butterfly" },
  box: { ise: "ise-722-a-8-box", pcx: "pcx-6.91-a-7-box" },
  collar: { ise: "ise-722-a-9-collar", pcx: "pcx-6.91-a-8-collar" },
};

export function nonOptionLegs({ legs }: Strategy): Leg[] {
  return legs.filter((leg) => !isOptionLeg(leg));
}

export function definitionOf(ledger: Ledger, strategy: Strategy, delta?: Price): Definition {
  const pcx = ledger.inForce("pcx-6.91-a-named-types");
  const general = ledger.inForce("ise-722-a-general");
  const none: Definition = {
    met: false,
    clause: pcx ? "pcx-6.91-a-named-types" : general ? "ise-722-a-general" : "ise-722-a-named-types",
  };
  if (strategy.legs.length < 2 || !allAlike(strategy.legs, (leg) => leg.instrument.underlying)) return none;

  const options = strategy.legs.filter(isOptionLeg);
  const [stock, ...others] = nonOptionLegs(strategy);
  if (others.length > 0) return none;
  if (stock && pcx) return isFormB(stock, options) ? { met: true, clause: "pcx-6.91-a-9-conversion" } : none;
  if (stock) {
    const clause = stock.instrument.kind === "future" ? "ise-722-a-5-ssf-option" : "ise-722-a-5-stock-option";
    return { met: isFormA(stock, options, delta) || isFormB(stock, options), clause };
  }

  if (general) return { ...none, met: ratioWithin(options, 3) };
  const type = typeOf(options, pcx);
  if (!type) return none;
  if (pcx) return { met: true, clause: TYPE_CLAUSES[type].pcx };
  if (options.length > 2 && type !== "butterfly" && type !== "box") return none;
  return { met: ratioWithin(options, 2), clause: TYPE_CLAUSES[type].ise };
}

function opposes(stock: Leg, options: Options): boolean {
  return options.every((leg) => gainsFromRise(leg) === (stock.side === "sell"));
}

function isFormA(stock: Leg, options: Options, delta: Price | undefined): boolean {
  const [option] = options;
  if (!option || options.length > 1 || !opposes(stock, options)) return false;
  return option.ratio === stock.ratio || (!!delta?.lte(1) && delta.times(option.ratio).eq(stock.ratio));
}

/** Also PCX's conversion or reversal. */
function isFormB(stock: Leg, options: Options): boolean {
  return isSynthetic(options) && opposes(stock, options) && options[0]?.ratio === stock.ratio;
}

/** The clause that keeps a complex order out of PCX's engine, if any does. */
export function sendsToFloor(ledger: Ledger, strategy: Strategy | undefined): ClauseId | undefined {
  if (!strategy || !ledger.inForce("pcx-6.91-c-1-routing")) return undefined;
  const options = strategy.legs.filter(isOptionLeg);
  if (options.length < strategy.legs.length) return "pcx-6.91.01-conversions";
  if (options.length > 4) return "pcx-6.91-c-4-legs";
  if (!ratioWithin(options, 3)) return "pcx-6.91-c-4-ratio";
  const type = typeOf(options, true);
  return type && !ledger.settings.cteTypes.includes(type) ? "pcx-6.91-c-1-routing" : undefined;
}
