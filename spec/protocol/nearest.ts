import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 200;

/** The known name that is the fewest edits from a mistyped one. Of several, the last: rulebooks are in date order. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const wanted = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  const scored = known.map((name) => ({ name, edits: distance(wanted, name.toLowerCase()) }));
  return scored.sort((a, b) => b.edits - a.edits).at(-1)?.name;
}

/** `unknown rulebook "ise-2019"; did you mean "ise-2018"?` */
export function unknownName(kind: string, typed: string, known: readonly string[]): string {
  const guess = nearest(typed, known);
  const shown = JSON.stringify(typed.slice(0, LONGEST_COMPARED));
  return `unknown ${kind} ${shown}${guess === undefined ? "" : `; did you mean "${guess}"?`}`;
}
