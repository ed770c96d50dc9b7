import { greatestCommonDivisor } from "../../vocabulary/strategy";
import { sum } from "../law";

/** Adds `weight` times any whole number from 0 to `most`. */
export interface Term {
  readonly weight: number;
  readonly most: bigint;
}

/** Whether some choice for each term adds up to exactly `target`. */
export function isReachable(terms: readonly Term[], target: bigint): boolean {
  const merged = new Map<number, bigint>();
  for (const { weight, most } of terms) if (most > 0n) merged.set(weight, (merged.get(weight) ?? 0n) + most);

  // If there is a solution, there is one within 2w + 1 steps of the greedy fill, where w is the greatest
  // weight (Eisenbrand and Weismantel's proximity bound). So the search does not grow with the markets' width.
  const reach = 2n * BigInt(Math.max(0, ...merged.keys())) + 1n;
  const near: { weight: number; most: number }[] = [];
  let [unfilled, rest] = [target, target];
  for (const [weight, most] of [...merged].sort(([a], [b]) => b - a)) {
    const greedy = clamp(unfilled / BigInt(weight), most);
    unfilled = greedy < most ? 0n : unfilled - greedy * BigInt(weight);
    const least = clamp(greedy - reach, most);
    near.push({ weight, most: Number(clamp(greedy + reach, most) - least) });
    rest -= least * BigInt(weight);
  }

  const failed = new Set<string>();
  const search = (index: number, left: number): boolean => {
    const [term, ...later] = near.slice(index);
    if (!term) return left === 0;
    const divisor = later.reduce((so, each) => greatestCommonDivisor(so, each.weight), term.weight);
    if (left % divisor !== 0 || failed.has(`${index} ${left}`)) return false;
    const room = sum(later, (each) => each.weight * each.most);
    const last = Math.min(term.most, Math.floor(left / term.weight));
    for (let count = Math.max(0, Math.ceil((left - room) / term.weight)); count <= last; count++) {
      if (search(index + 1, left - count * term.weight)) return true;
    }
    failed.add(`${index} ${left}`);
    return false;
  };
  return search(0, Number(rest));
}

function clamp(value: bigint, most: bigint): bigint {
  return value < 0n ? 0n : value > most ? most : value;
}
