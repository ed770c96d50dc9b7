import type { Allocation, Readings } from "../../spec/protocol/settings";
import { fractionOf } from "./fraction";
import { PRIORITY, sharesBySize, type Claim } from "./priority";

/** Those who share one price. The totals let a share-out stop at the last one who gets anything. */
export interface Crowd<Each extends Claim> {
  readonly allocation: Allocation;
  readonly bySizeQuantity: number;
  readonly bySizeCount: number;
  inPriority(): Iterable<Each>;
}

export interface Share<Each> {
  readonly to: Each;
  readonly quantity: number;
}

/** A party that is served after the customers and before the others who share by size. */
export interface Entitlement<Each> {
  readonly holder: Each;
  /** What it gets of the quantity that the customers leave. */
  of(left: number): number;
}

export function crowdOf<Each extends Claim>(claims: readonly Each[], allocation: Allocation): Crowd<Each> {
  const sorted = claims.toSorted(PRIORITY[allocation]);
  const bySize = claims.filter((claim) => sharesBySize(claim, allocation));
  return {
    allocation,
    bySizeQuantity: totalOpen(bySize),
    bySizeCount: bySize.length,
    inPriority: () => sorted,
  };
}

export function totalOpen(claims: readonly Claim[]): number {
  return claims.reduce((sum, claim) => sum + claim.open, 0);
}

export function shareOut<Each extends Claim>(
  crowd: Crowd<Each>,
  quantity: number,
  rounding: Readings["sizeRounding"],
  entitlement?: Entitlement<Each>,
): Share<Each>[] {
  const shares: Share<Each>[] = [];
  let left = quantity;
  const give = (to: Each, due: number): void => {
    const share = Math.min(due, to.open, left);
    if (share > 0) shares.push({ to, quantity: share });
    left -= share;
  };
  let sharing: { quantity: number; total: number } | undefined;
  for (const claim of crowd.inPriority()) {
    if (left === 0) break;
    if (!sharesBySize(claim, crowd.allocation)) {
      give(claim, claim.open);
      continue;
    }
    if (!sharing) {
      const total = crowd.bySizeQuantity - (entitlement?.holder.open ?? 0);
      if (entitlement) give(entitlement.holder, Math.max(entitlement.of(left), left - total));
      sharing = { quantity: left, total };
    }
    if (claim === entitlement?.holder) continue;
    give(claim, fractionOf(sharing.quantity, claim.open, sharing.total, "up"));
    if (rounding === "recomputed") sharing = { quantity: left, total: sharing.total - claim.open };
  }
  return shares;
}
