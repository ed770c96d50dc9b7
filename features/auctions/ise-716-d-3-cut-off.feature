@ise-716-d-3-cut-off
Feature: The pilot's cut-off
  In the pilot, an order or a quote that improves on the facilitation price takes part only if it came at
  least 10 of the 30 seconds before the end.

  Background:
    Given the series "call" is XYZ Jul 20 50 call
    And the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |

  @history
  Scenario Outline: An improving order in the last millisecond, after <wait>
    Circular 2002-14 did away with the cut-off.

    Given "M1" facilitates order "F" to buy 100 "call" at 1.00, with contra order "C"
    And <wait> pass
    And a professional enters order "A" to sell 100 "call" at 0.95
    When 1 ms passes
    Then "F" buys 100 from "<seller>" at <price>
    And <the other>

    @ise-2002-pilot
    Examples: Too late
      | wait     | seller | price | the other          |
      | 29999 ms | C      | 1.00  | "A" rests with 100 |

    @ise-2002 @ise-716-d-3-improving
    Examples: In time, from September 2002
      | wait    | seller | price | the other                |
      | 9999 ms | A      | 0.95  | 100 of "C" are cancelled |

    @ise-2011 @ise-2018 @ise-716-d-3-improving @ise-716.02-facilitation-period
    Examples: In time, from 2011
      | wait   | seller | price | the other                |
      | 499 ms | A      | 0.95  | 100 of "C" are cancelled |

  @ise-2002-pilot
  Scenario Outline: Exactly 10 seconds before the end is in time, and a millisecond later is not: <side> the <product>
    Given "M1" facilitates order "F" to <side> 100 "<product>" at 1.00, with contra order "C"
    And 20 s pass
    And a professional enters order "A" to <contra> 10 "<product>" at <better>
    And 1 ms passes
    And a professional enters order "B" to <contra> 20 "<product>" at <better>
    When 9999 ms pass
    Then "F" <trades>:
      | order | quantity | price    |
      | A     | 10       | <better> |
      | C     | 90       | 1.00     |
    And 10 of "C" are cancelled
    And "B" rests with 20

    Examples: A single series
      | side | contra | trades    | product | better |
      | buy  | sell   | buys from | call    | 0.95   |
      | sell | buy    | sells to  | call    | 1.05   |

    @ise-716-d-complex
    Examples: A strategy
      | side | contra | trades    | product | better |
      | buy  | sell   | buys from | spread  | 0.95   |

  @ise-2002-pilot
  Scenario: A quote that improves too late takes no part, though the maker was quoting before
    Given "MM1" enters quote "Q" in "call": 30 at 0.80 x 30 at 1.20
    And "M1" facilitates order "F" to buy 100 "call" at 1.00, with contra order "C"
    And 20001 ms pass
    And "MM1" enters quote "Q" in "call": 30 at 0.80 x 30 at 0.95
    When 9999 ms pass
    Then "F" buys 100 from "C" at 1.00

  @ise-2002-pilot @order-replace
  Scenario: A late change of price is late, and a late cut in size is not
    Given "M1" facilitates order "F" to buy 100 "call" at 1.00, with contra order "C"
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | sell | 30       | call    | 1.05  |
      | B     | professional | sell | 30       | call    | 0.95  |
    And 25 s pass
    And "A" is replaced with price 0.95
    And "B" is replaced with quantity 20
    When 5 s pass
    Then "F" buys from:
      | order | quantity | price |
      | B     | 20       | 0.95  |
      | C     | 80       | 1.00  |
    And 20 of "C" are cancelled

  @ise-2002-pilot
  Scenario: The cut-off binds neither an order at the facilitation price nor an Indication
    Given a professional enters order "A" to sell 10 "call" at 0.90
    And "M1" facilitates order "F" to buy 100 "call" at 1.00, with contra order "C"
    And 29999 ms pass
    And a professional enters order "B" to sell 15 "call" at 1.00
    And a market maker responds to "F" with "R" for 20 at 0.95
    When 1 ms passes
    Then "F" buys from:
      | order | quantity | price |
      | A     | 10       | 0.90  |
      | R     | 20       | 0.95  |
      | B     | 15       | 1.00  |
      | C     | 55       | 1.00  |
    And 45 of "C" are cancelled

  @ise-2002-pilot @ise-716-d-4-i-better-prices
  Scenario: A late order does not help better prices to fill the whole order
    Only the customer's 60 are in time, so the customer gets the facilitation price.

    Given "M1" facilitates order "F" to buy 100 "call" at 1.00, with contra order "C"
    And a customer enters order "A" to sell 60 "call" at 0.95
    And 25 s pass
    And a customer enters order "B" to sell 40 "call" at 0.95
    When 5 s pass
    Then "F" buys from:
      | order | quantity | price |
      | A     | 60       | 1.00  |
      | C     | 40       | 1.00  |
    And 60 of "C" are cancelled

  @ise-2002-pilot
  Scenario: Each auction has its own cut-off
    The order comes 5 seconds before the end of the first auction, and 15 before the end of the second.

    Given "M1" facilitates order "F1" to buy 100 "call" at 1.00, with contra order "C1"
    And 10 s pass
    And "M2" facilitates order "F2" to buy 100 "call" at 1.00, with contra order "C2"
    And 15 s pass
    And a professional enters order "A" to sell 30 "call" at 0.95
    When 15 s pass
    Then "F1" buys 100 from "C1" at 1.00
    And "F2" buys from:
      | order | quantity | price |
      | A     | 30       | 0.95  |
      | C2    | 70       | 1.00  |
    And 30 of "C2" are cancelled
