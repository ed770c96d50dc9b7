import type { Rules } from "../rules";
import type { ComplexBook } from "./book";

/** Remembers what depends only on a strategy's legs and the session's rules, which never change. */
export function perBook<Value>(
  compute: (rules: Rules, book: ComplexBook) => Value,
): (rules: Rules, book: ComplexBook) => Value {
  const known = new WeakMap<ComplexBook, { readonly value: Value }>();
  return (rules, book) => {
    let entry = known.get(book);
    if (!entry) known.set(book, (entry = { value: compute(rules, book) }));
    return entry.value;
  };
}
