import type { ClauseId } from "../clauses/catalogue";
import type { GivenSettings } from "../protocol/settings";
import { parsePrice } from "../vocabulary/price";
import type { PeriodName, Rulebook } from "./rulebook";

export interface OutOfBounds {
  readonly clause: ClauseId;
  readonly message: string;
}

export const PERIOD_CLAUSES: Record<PeriodName, ClauseId> = {
  facilitationMs: "ise-716.02-facilitation-period",
  blockMs: "ise-716.02-block-period",
  solicitationMs: "ise-716-e-solicitation",
  pimMs: "ise-723-pim",
  exposureMs: "ise-717-d-principal",
  priceImprovementMs: "ise-722-b-3-iii-price-improvement",
};

/** The first setting that is outside the rule's own bounds. One that the rulebook has no use for has none. */
export function settingOutOfBounds(rulebook: Rulebook, given: GivenSettings = {}): OutOfBounds | undefined {
  return (
    periodOutOfBounds(rulebook, given) ?? aboveCap(rulebook, given) ?? priceLevelsOutOfBounds(rulebook, given)
  );
}

function periodOutOfBounds(rulebook: Rulebook, given: GivenSettings): OutOfBounds | undefined {
  for (const name of Object.keys(PERIOD_CLAUSES) as PeriodName[]) {
    const period = rulebook.periods[name];
    const ms = given[name];
    if (!period || ms === undefined || (ms >= period.min && ms <= period.max)) continue;
    const bounds =
      period.min === period.max ? `is fixed at ${period.min}` : `must be from ${period.min} to ${period.max}`;
    return { clause: PERIOD_CLAUSES[name], message: `settings.${name}: ${bounds} in ${rulebook.id}` };
  }
  return undefined;
}

function aboveCap(rulebook: Rulebook, given: GivenSettings): OutOfBounds | undefined {
  const clause = "ise-722.07-settings";
  if (!rulebook.clauses.has(clause)) return undefined;
  const caps: (readonly [field: string, value: string | undefined, cap: string])[] = [
    ["vertical.minBuffer", given.vertical?.minBuffer, "1.00"],
    ["vertical.maxBuffer", given.vertical?.maxBuffer, "1.00"],
    ["vertical.maxBufferPercent", given.vertical?.maxBufferPercent, "10"],
    ["calendar.minBuffer", given.calendar?.minBuffer, "1.00"],
    ["tradeThrough.amount", given.tradeThrough?.amount, "0.10"],
    ["tradeThrough.percent", given.tradeThrough?.percent, "500"],
  ];
  const broken = caps.find(([, value, cap]) => value !== undefined && parsePrice(value).gt(cap));
  return (
    broken && { clause, message: `settings.${broken[0]}: must be at most ${broken[2]} in ${rulebook.id}` }
  );
}

function priceLevelsOutOfBounds(rulebook: Rulebook, given: GivenSettings): OutOfBounds | undefined {
  const clause = "ise-722.07-settings";
  if (!rulebook.clauses.has(clause)) return undefined;
  const classes = Object.entries(given.classes ?? {}).map(
    ([name, own]) => [`classes.${name}.`, own] as const,
  );
  const broken = [["", given] as const, ...classes].find(
    ([, { priceLevels = 1 }]) => priceLevels < 1 || priceLevels > 10,
  );
  return (
    broken && { clause, message: `settings.${broken[0]}priceLevels: must be from 1 to 10 in ${rulebook.id}` }
  );
}
