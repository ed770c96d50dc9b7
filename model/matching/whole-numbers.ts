import { greatestCommonDivisor } from "../../spec/vocabulary/strategy";

/** A whole number to be found, between two bounds, that counts `weight` times in a sum. */
export interface Unknown {
  readonly weight: bigint;
  readonly low: bigint;
  readonly high: bigint;
  value: bigint;
}

/** Moves the values, within their bounds, until their weighted sum is the total. It fails only if none do. */
export function solve(unknowns: readonly Unknown[], total: bigint): boolean {
  if (unknowns.some(({ low, high }) => low > high)) return false;
  let gap = unknowns.reduce((left, { weight, value }) => left - weight * value, total);
  // First each takes an even part of the gap, then each takes all that it still can.
  for (const evenly of [true, false]) {
    let parts = BigInt(unknowns.length);
    for (const unknown of unknowns) {
      if (gap === 0n) return true;
      const wanted = (evenly ? gap / parts-- : gap) / unknown.weight;
      const value = clamp(unknown.value + wanted, unknown.low, unknown.high);
      gap -= (value - unknown.value) * unknown.weight;
      unknown.value = value;
    }
  }
  return gap === 0n || closeGap(unknowns, Number(gap));
}

/**
 * The gap is now smaller than the largest weight W, or cannot be closed. The single steps from here to a
 * solution can be ordered so that the gap stays within W of zero; a gap met twice marks steps that cancel
 * out. So if there is a solution, there is one within 2W steps, and the search stays small.
 */
function closeGap(unknowns: readonly Unknown[], gap: number): boolean {
  const reach = BigInt(2 * Math.max(...unknowns.map(({ weight }) => Math.abs(Number(weight)))));
  const moves = unknowns
    .map((unknown) => moveOf(unknown, reach))
    .filter(({ least, most }) => least < most)
    .sort((a, b) => a.most - a.least - (b.most - b.least));
  return moves.reduceRight(withMove, NO_MOVES).close(gap);
}

/** An unknown may add from `least` to `most` times `size` to the sum. */
interface Move {
  readonly size: number;
  readonly least: number;
  readonly most: number;
  make(times: number): void;
}

function moveOf(unknown: Unknown, reach: bigint): Move {
  const sign = unknown.weight < 0n ? -1n : 1n;
  const ends = [unknown.low, unknown.high].map((end) =>
    Number(clamp((end - unknown.value) * sign, -reach, reach)),
  );
  return {
    size: Number(unknown.weight * sign),
    least: Math.min(...ends),
    most: Math.max(...ends),
    make: (times) => (unknown.value += BigInt(times) * sign),
  };
}

/** What some moves can add together: a multiple of `divisor` from `least` to `most`. */
interface Search {
  readonly least: number;
  readonly most: number;
  readonly divisor: number;
  close(gap: number): boolean;
}

const NO_MOVES: Search = { least: 0, most: 0, divisor: 0, close: (gap) => gap === 0 };

function withMove(rest: Search, move: Move): Search {
  const divisor = greatestCommonDivisor(move.size, rest.divisor);
  const tried = new Set<number>();
  const close = (gap: number): boolean => {
    if (gap % divisor !== 0 || tried.has(gap)) return false;
    tried.add(gap);
    const from = Math.max(move.least, Math.ceil((gap - rest.most) / move.size));
    const to = Math.min(move.most, Math.floor((gap - rest.least) / move.size));
    for (const times of nearestZeroFirst(from, to)) {
      if (!rest.close(gap - times * move.size)) continue;
      move.make(times);
      return true;
    }
    return false;
  };
  return {
    least: rest.least + move.least * move.size,
    most: rest.most + move.most * move.size,
    divisor,
    close,
  };
}

function* nearestZeroFirst(from: number, to: number): Generator<number> {
  for (let up = Math.max(from, 0), down = Math.min(to, -1); up <= to || down >= from; up++, down--) {
    if (up <= to) yield up;
    if (down >= from) yield down;
  }
}

function clamp(value: bigint, low: bigint, high: bigint): bigint {
  if (value < low) return low;
  return value > high ? high : value;
}
