import type { Example } from "./example";
import { advance, CUSTOMER, order, quote, SPREAD, trade } from "./shorthand";

const buys = (shares) =>
  `B accepted, ${Object.entries(shares)
    .map(([id, quantity]) => trade(`B buy ${quantity} 1.00 2.00 1.00`, id))
    .join("; ")}`;
const QUOTE = quote("Q 10 0.50 x 10 1.00", SPREAD);
const limits = (figures) => ({
  type: "riskLimits",
  member: "MM",
  underlying: "XYZ",
  windowMs: 1000,
  ...figures,
});
const FIRST_PRICE = `Q accepted, ${trade("Q buy 5 0.90 1.90 1.00", "A")}`;
const AGENCY = order("A sell 10 1.00", SPREAD, CUSTOMER, { member: "M" });
const principal = (quantity) => order(`B buy ${quantity} 1.00`, SPREAD, { member: "M" });

export const MAKERS: readonly Example[] = [
  {
    name: "allocation (A)",
    given: [order("A sell 5 1.00", SPREAD), order("K sell 5 1.00", SPREAD, CUSTOMER)],
    when: order("B buy 5 1.00", SPREAD),
    lawful: [buys({ A: 5 })],
    broken: [["time-priority", "ise-722-b-3-i-a-time", buys({ K: 5 })]],
  },
  {
    name: "allocation (C)",
    settings: { allocation: "pro-rata" },
    given: [order("A sell 30 1.00", SPREAD), order("K sell 10 1.00", SPREAD, CUSTOMER)],
    when: order("B buy 8 1.00", SPREAD),
    lawful: [buys({ A: 6, K: 2 })],
    broken: [["shares-by-size", "ise-722-b-3-i-c-size", buys({ K: 8 })]],
  },
  {
    name: "a preferred maker against one other",
    settings: { allocation: "customer-pro-rata" },
    given: [order("A sell 10 1.00", SPREAD), QUOTE],
    when: order("B buy 10 1.00", SPREAD, { preferred: "MM" }),
    lawful: [buys({ Q: 6, A: 4 })],
    broken: [["preferred-share", "ise-722.05-preferencing", buys({ Q: 5, A: 5 })]],
  },
  {
    name: "a trade that reaches a threshold",
    given: [limits({ contracts: 10 }), QUOTE],
    when: order("B buy 5 1.00", SPREAD),
    lawful: [`${buys({ Q: 5 })}, Q cancelled 15`],
    broken: [["thresholds-remove-quotes", "ise-722.04-i-contracts", buys({ Q: 5 })]],
  },
  {
    name: "an incoming quote that trips a threshold at its first price",
    given: [limits({ contracts: 10 }), order("A sell 5 0.90", SPREAD), order("D sell 2 1.00", SPREAD)],
    when: quote("Q 10 1.00 x 10 1.50", SPREAD),
    lawful: [`${FIRST_PRICE}, Q cancelled 15`],
    broken: [
      [
        "takes-no-more",
        "ise-722.04-counting",
        `${FIRST_PRICE}; ${trade("Q buy 2 1.00 2.00 1.00", "D")}, Q cancelled 13`,
      ],
    ],
  },
  {
    name: "a trade that has just left the window",
    given: [
      limits({ contracts: 10 }),
      QUOTE,
      [order("E buy 3 1.00", SPREAD), `E accepted, ${trade("E buy 3 1.00 2.00 1.00", "Q")}`],
      advance(1000),
    ],
    when: order("B buy 2 1.00", SPREAD),
    lawful: [buys({ Q: 2 })],
    broken: [["cancelled-only-with-cause", "ise-722.04-i-contracts", `${buys({ Q: 2 })}, Q cancelled 15`]],
  },
  {
    name: "a principal order a millisecond early",
    given: [AGENCY, advance(999)],
    when: principal(10),
    lawful: ["B rejected not-exposed"],
    broken: [["exposed-before-crossed", "ise-717-d-principal", buys({ A: 10 })]],
  },
  {
    name: "a principal order on time",
    given: [AGENCY, advance(1000)],
    when: principal(10),
    lawful: [buys({ A: 10 })],
    broken: [["lawful-is-accepted", "ise-717-d-principal", "B rejected not-exposed"]],
  },
  {
    name: "more than the pilot's 40%",
    rulebook: "ise-2002-pilot",
    given: [AGENCY],
    when: principal(5),
    lawful: ["B rejected not-exposed"],
    broken: [["exposed-before-crossed", "ise-722-b-5-pilot-crossing", buys({ A: 5 })]],
  },
];
