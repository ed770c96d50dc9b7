import { test } from "node:test";
import fc from "fast-check";
import { parsePrice } from "../../spec/vocabulary/price";
import { compare, fromTicks, minus, negated, plus, times, toTicks } from "./prices";

const price = fc
  .oneof(fc.stringMatching(/^-?\d{1,9}(\.\d{1,9})?$/), fc.stringMatching(/^-?[01](\.[01]{1,9})?$/))
  .map(parsePrice);
const options = { seed: 1, numRuns: 3000 };

test("compare agrees with decimal.js", () => {
  fc.assert(
    fc.property(price, price, (a, b) => Math.sign(compare(a, b)) === a.comparedTo(b)),
    options,
  );
});

test("remembered arithmetic agrees with decimal.js, the second time too", () => {
  const agrees = (a, b, count) =>
    plus(a, b).equals(a.plus(b)) &&
    minus(a, b).equals(a.minus(b)) &&
    times(a, count).equals(a.times(count)) &&
    negated(a).equals(a.negated()) &&
    fromTicks(toTicks(a, 9), 9).equals(a) &&
    fromTicks(toTicks(a, 2), 2).equals(a.times(100).floor().dividedBy(100));
  fc.assert(
    fc.property(price, price, fc.integer(), (...given) => agrees(...given) && agrees(...given)),
    options,
  );
});
