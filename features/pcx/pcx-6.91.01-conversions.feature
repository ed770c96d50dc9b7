@pcx-6.91.01-conversions @pcx-2005
Feature: Conversions and reversals go to the floor
  A conversion or a reversal never goes to the CTE.

  Scenario: Two conversions that cross do not trade
    They have three legs of one size, which the CTE would otherwise take.

    Given the strategy "conversion":
      | side | ratio | series             | price |
      | buy  | 1     | XYZ Jul 20 50 put  |       |
      | sell | 1     | XYZ Jul 20 50 call |       |
      | buy  | 1     | XYZ stock          | 50.00 |
    When these orders are entered:
      | order | capacity     | side | quantity | product    | price |
      | A     | customer     | buy  | 5        | conversion | 49.90 |
      | B     | professional | sell | 5        | conversion | 49.90 |
    Then "A" is routed to the EOC
    And "B" is routed to the EOC

  @pcx-eoc-orders
  Scenario: A reversal does not leg, and needs no price for its stock
    Given the strategy "reversal":
      | side | ratio | series             |
      | sell | 1     | XYZ Jul 20 50 put  |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ stock          |
    And these orders are entered:
      | order | capacity | side | quantity | product            | price |
      | X     | customer | buy  | 5        | XYZ Jul 20 50 put  | 2.00  |
      | Y     | customer | sell | 5        | XYZ Jul 20 50 call | 2.10  |
    When a customer enters order "A" to buy 5 "reversal" at market
    Then "A" is routed to the EOC
    And "A" rests with 5
