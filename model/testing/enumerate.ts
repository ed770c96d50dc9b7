/** `npm test` takes the quick bound of an exhaustive check, and `npm run exhaustive` the deep one. */
export function bound<Bound>(quick: Bound, deep: Bound): Bound {
  return process.env.LEGSPEC_BOUND === "deep" ? deep : quick;
}

/** The whole numbers from `low` to `high`, both included. */
export function range(low: number, high: number): number[] {
  return Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);
}

/** Every way to pick one item from each list. */
export function* product<Item>(lists: readonly (readonly Item[])[]): Generator<Item[]> {
  if (lists.some((list) => list.length === 0)) return;
  const picks = lists.map(() => 0);
  for (;;) {
    yield picks.map((pick, index) => lists[index]![pick]!);
    let place = lists.length - 1;
    while (place >= 0 && ++picks[place]! === lists[place]!.length) picks[place--] = 0;
    if (place < 0) return;
  }
}

/** Every list of so many items, with repeats. */
export function sequences<Item>(items: readonly Item[], length: number): Generator<Item[]> {
  return product(Array.from({ length }, () => items));
}

export const counted = (count: number): string => count.toLocaleString("en-US");
