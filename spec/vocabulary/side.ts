export const SIDES = ["buy", "sell"] as const;
export type Side = (typeof SIDES)[number];

export function opposite(side: Side): Side {
  return side === "buy" ? "sell" : "buy";
}
