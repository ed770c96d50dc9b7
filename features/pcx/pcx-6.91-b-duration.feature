@pcx-6.91-b-duration @pcx-2005
Feature: Day and good-till-cancelled orders
  A complex order may be for the day, or good till cancelled.

  Background:
    Given the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |

  Scenario Outline: The next day, a <duration> order is there for <traded>
    Given a customer enters order "A" to buy 5 "spread" at 1.00, <duration>
    When the phase becomes closed
    Then <cancelled> of "A" are cancelled
    When the phase becomes open
    And a customer enters order "B" to sell 5 "spread" at 1.00
    Then "B" sells <traded> to "A" at 1.00

    Examples:
      | duration | cancelled | traded |
      | day      | 5         | 0      |
      | GTC      | 0         | 5      |

  @complex-legging-later
  Scenario: What is left of a good-till-cancelled order legs two days later
    Given a customer enters order "A" to buy 5 "spread" at 2.70, GTC
    And a customer enters order "B" to sell 2 "spread" at 2.70
    And "B" sells 2 to "A" at 2.70
    And the phase becomes closed
    And the phase becomes open
    And the phase becomes closed
    And the phase becomes open
    When these orders are entered:
      | order | capacity | side | quantity | product            | price |
      | X     | customer | sell | 5        | XYZ Jul 20 50 call | 4.20  |
      | Y     | customer | buy  | 5        | XYZ Jul 20 55 call | 1.50  |
    Then "A" buys 3 at 2.70 from the legs:
      | order | quantity | price |
      | X     | 3        | 4.20  |
      | Y     | 3        | 1.50  |
