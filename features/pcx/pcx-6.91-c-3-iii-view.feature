@pcx-6.91-c-3-iii-view @pcx-2005
Feature: Members view the CTE
  Members can see the orders that rest in the CTE, and send orders to trade with them.

  Background:
    Given the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | customer     | buy  | 5        | spread  | 0.95  |
      | B     | professional | buy  | 6        | spread  | 1.00  |
      | C     | customer     | sell | 7        | spread  | 1.20  |
      | D     | market maker | sell | 8        | spread  | 1.10  |

  Scenario: Every resting order is shown, whoever it is for
    Then the book for "spread" shows:
      | side  | quantity | price |
      | bid   | 6        | 1.00  |
      | bid   | 5        | 0.95  |
      | offer | 8        | 1.10  |
      | offer | 7        | 1.20  |

  @complex-one-book
  Scenario: The book is shown in the form in which it is asked for
    Given the strategy "mirror":
      | side | ratio | series             |
      | sell | 1     | XYZ Jul 20 50 call |
      | buy  | 1     | XYZ Jul 20 55 call |
    Then the book for "mirror" shows:
      | side  | quantity | price |
      | bid   | 8        | -1.10 |
      | bid   | 7        | -1.20 |
      | offer | 6        | -1.00 |
      | offer | 5        | -0.95 |

  Scenario: A member trades with what it sees, and sees what is left
    When a market maker enters order "E" to buy 10 "spread" at 1.20
    Then "E" buys from:
      | order | quantity | price |
      | D     | 8        | 1.10  |
      | C     | 2        | 1.20  |
    And the book for "spread" shows:
      | side  | quantity | price |
      | bid   | 6        | 1.00  |
      | bid   | 5        | 0.95  |
      | offer | 5        | 1.20  |

  Scenario: The view follows a cancel and a replace
    When "B" is withdrawn
    Then 6 of "B" are cancelled
    When "C" is replaced with price 1.05 and quantity 2
    Then the book for "spread" shows:
      | side  | quantity | price |
      | bid   | 5        | 0.95  |
      | offer | 2        | 1.05  |
      | offer | 8        | 1.10  |

  Scenario: Neither the legs nor another strategy are shown with it
    Given the strategy "ratio":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 2     | XYZ Jul 20 55 call |
    When these orders are entered:
      | order | capacity | side | quantity | product            | price |
      | X     | customer | sell | 5        | XYZ Jul 20 50 call | 4.20  |
      | Y     | customer | buy  | 5        | XYZ Jul 20 55 call | 1.50  |
    Then the book for "ratio" shows:
      | side | quantity | price |
