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
  return gap === 0n || closeGap(unknowns, gap);
}

/**
 * The gap is now smaller than the largest weight W, or cannot be closed. The single steps from here to a
 * solution can be ordered so that the gap stays within W of zero; a gap met twice marks steps that cancel
 * out. So if there is a solution, there is one within 2W steps, and the search stays small.
 */
function closeGap(unknowns: readonly Unknown[], gap: bigint): boolean {
  const largest = BigInt(Math.max(0, ...unknowns.map(({ weight }) => Math.abs(Number(weight)))));
  // A single step each is tried first, to stay near the values that were asked for.
  return closeWithin(unknowns, gap, 1n) || closeWithin(unknowns, gap, 2n * largest);
}

function closeWithin(unknowns: readonly Unknown[], gap: bigint, reach: bigint): boolean {
  let total = gap;
  const starts = unknowns.map((unknown) => {
    const { weight, low, high, value } = unknown;
    const [from, to] = [clamp(value - reach, low, high), clamp(value + reach, low, high)];
    const [start, stride] = weight < 0n ? [to, -1n] : [from, 1n];
    total += (value - start) * weight;
    return { unknown, start, stride, size: weight * stride, most: to - from };
  });
  const found = total < 0n ? undefined : stepsTo(total, starts, ONLY_ZERO);
  if (!found) return false;
  for (const { unknown, start } of starts) unknown.value = start;
  for (const { unknown, stride } of found.steps) unknown.value += stride;
  return true;
}

/** An unknown may move by `stride` up to `most` times, and each time adds `size` to the sum. */
interface Move {
  readonly unknown: Unknown;
  readonly stride: bigint;
  readonly size: bigint;
  readonly most: bigint;
}

/** A set of whole numbers, one bit for each. */
type Sums = bigint;

const ONLY_ZERO: Sums = 1n;

/**
 * Steps that, with one of the carries, add up to the total. As in written addition it settles one binary digit at
 * a time: each move takes one or two single steps here, and the rest in pairs. No carry passes twice the sum of
 * the sizes, so the work has a bound that no choice of ratios and markets can break.
 */
function stepsTo(
  total: bigint,
  moves: readonly Move[],
  carries: Sums,
): { steps: Move[]; carry: bigint } | undefined {
  const open = moves.filter(({ most }) => most > 0n);
  if (open.length === 0) return has(carries, total) ? { steps: [], carry: total } : undefined;

  let sums = carries;
  const singles = open
    .flatMap((move) => (move.most % 2n === 0n ? [move, move] : [move]))
    .map((move) => {
      const without = sums;
      sums |= sums << move.size;
      return { move, without };
    });
  const digit = total % 2n;
  const pairs = open.map((move) => ({ ...move, stride: 2n * move.stride, most: (move.most - 1n) / 2n }));
  const found = stepsTo(total / 2n, pairs, halvesOfEven(sums >> digit));
  if (!found) return undefined;

  found.carry = 2n * found.carry + digit;
  for (const { move, without } of singles.reverse()) {
    if (has(without, found.carry)) continue;
    found.steps.push(move);
    found.carry -= move.size;
  }
  return found;
}

function has(sums: Sums, sum: bigint): boolean {
  return ((sums >> sum) & 1n) === 1n;
}

/** With its odd members masked out, the set written in base 4 is the answer written in base 2. */
function halvesOfEven(sums: Sums): Sums {
  const even = BigInt(`0x${"5".repeat(sums.toString(16).length)}`);
  return BigInt(`0b${(sums & even).toString(4)}`);
}

function clamp(value: bigint, low: bigint, high: bigint): bigint {
  if (value < low) return low;
  return value > high ? high : value;
}
