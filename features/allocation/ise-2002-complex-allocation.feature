@ise-2002-complex-allocation @ise-2002-pilot @ise-2002
Feature: Allocation before 2011
  At one net price, customers trade first in time order, and the others share by size.

  Background:
    Given the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |
    And the strategy "mirror":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 55 call |
      | sell | 1     | XYZ Jul 20 50 call |
    And the strategy "1x2":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 2     | XYZ Jul 20 55 call |

  Scenario Outline: An order to <side> the <product> meets the customers first, and the others by size
    The customer came last, and takes 12. Then 8 over 10 and 30 is 2 and 6.

    Given these orders are entered:
      | order | capacity     | side     | quantity | product   | price |
      | A     | professional | <contra> | 10       | <product> | 1.00  |
      | B     | market maker | <contra> | 30       | <product> | 1.00  |
      | C     | customer     | <contra> | 12       | <product> | 1.00  |
    When a professional enters order "T" to <side> 20 "<product>" at 1.00
    Then "T" <trades>:
      | order | quantity | price |
      | C     | 12       | 1.00  |
      | A     | 2        | 1.00  |
      | B     | 6        | 1.00  |

    Examples:
      | side | contra | trades    | product |
      | buy  | sell   | buys from | spread  |
      | sell | buy    | sells to  | 1x2     |

  Scenario Outline: An order for <size> meets customers for 5 and 20 in time order, and then a professional
    Given these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | sell | 50       | spread  | 1.00  |
      | B     | customer     | sell | 5        | spread  | 1.00  |
      | C     | customer     | buy  | 20       | mirror  | -1.00 |
    When a customer enters order "T" to buy <size> "spread" at 1.00
    Then "T" buys from:
      | order | quantity       | price |
      | B     | 5              | 1.00  |
      | C     | <second>       | 1.00  |
      | A     | <professional> | 1.00  |

    Examples:
      | size | second | professional |
      | 6    | 1      | 0            |
      | 25   | 20     | 0            |
      | 26   | 20     | 1            |

  Scenario: A customer is not ahead of a better price
    Given these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | customer     | buy  | 10       | spread  | 1.00  |
      | B     | professional | buy  | 10       | spread  | 1.01  |
    When a customer enters order "T" to sell 12 "spread" at 1.00
    Then "T" sells to:
      | order | quantity | price |
      | B     | 10       | 1.01  |
      | A     | 2        | 1.00  |

  Scenario Outline: 10 over three equal sizes, with <reading> shares
    Given the reading "sizeRounding" is "<reading>"
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | sell | 10       | spread  | 1.00  |
      | B     | professional | buy  | 10       | mirror  | -1.00 |
      | C     | professional | sell | 10       | spread  | 1.00  |
    When a customer enters order "T" to buy 10 "spread" at 1.00
    Then "T" buys from:
      | order | quantity | price |
      | A     | 4        | 1.00  |
      | B     | <second> | 1.00  |
      | C     | <third>  | 1.00  |

    Examples:
      | reading    | second | third |
      | recomputed | 3      | 3     |
      | fixed      | 4      | 2     |

  @complex-all-or-none @order-all-or-none-resting
  Scenario: An all-or-none order whose share falls short is left out, and the rest share again
    Its share of 20 would be 10 of its 40.

    Given a professional enters order "A" to sell 40 "spread" at 1.00, all or none
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | B     | professional | sell | 10       | spread  | 1.00  |
      | C     | professional | sell | 30       | spread  | 1.00  |
    When a customer enters order "T" to buy 20 "spread" at 1.00
    Then "T" buys from:
      | order | quantity | price |
      | B     | 5        | 1.00  |
      | C     | 15       | 1.00  |
