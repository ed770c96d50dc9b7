import type { Readings } from "../../spec/protocol/settings";

export type Rounding = Readings["entitlementRounding"];

/** `part / whole` of a quantity, in whole contracts. */
export function fractionOf(quantity: number, part: number, whole: number, rounding: Rounding): number {
  const product = quantity * part;
  // A quantity times a size can pass what a number holds exactly.
  if (!Number.isSafeInteger(product)) {
    const slack = rounding === "up" ? BigInt(whole) - 1n : 0n;
    return Number((BigInt(quantity) * BigInt(part) + slack) / BigInt(whole));
  }
  return rounding === "up" ? Math.ceil(product / whole) : Math.floor(product / whole);
}
