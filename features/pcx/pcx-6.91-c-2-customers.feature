@pcx-6.91-c-2-customers @pcx-2005
Feature: Customers first in the CTE
  At one net price, public customers trade before all others, in time order.

  Background:
    Given the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |

  Scenario Outline: A customer who would <contra> goes ahead of an earlier, larger <capacity>
    Given these orders are entered:
      | order | capacity   | side     | quantity | product | price |
      | A     | <capacity> | <contra> | 50       | spread  | 1.00  |
      | B     | customer   | <contra> | 5        | spread  | 1.00  |
    When a professional enters order "C" to <side> 6 "spread" at 1.00
    Then "C" <trades>:
      | order | quantity | price |
      | B     | 5        | 1.00  |
      | A     | 1        | 1.00  |

    Examples:
      | side | contra | trades    | capacity     |
      | buy  | sell   | buys from | professional |
      | sell | buy    | sells to  | market maker |

  Scenario Outline: Customers who <contra> are filled in time order, whatever their sizes and ids
    Given these orders are entered:
      | order | capacity | side     | quantity | product | price |
      | C     | customer | <contra> | 3        | spread  | 1.00  |
      | A     | customer | <contra> | 20       | spread  | 1.00  |
      | B     | customer | <contra> | 50       | spread  | 1.00  |
    When a customer enters order "D" to <side> 10 "spread" at 1.00
    Then "D" <trades>:
      | order | quantity | price |
      | C     | 3        | 1.00  |
      | A     | 7        | 1.00  |

    Examples:
      | side | contra | trades    |
      | buy  | sell   | buys from |
      | sell | buy    | sells to  |

  @complex-one-book
  Scenario: A customer in the mirror image has the same place in line
    Given the strategy "mirror":
      | side | ratio | series             |
      | sell | 1     | XYZ Jul 20 50 call |
      | buy  | 1     | XYZ Jul 20 55 call |
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | sell | 5        | spread  | 1.00  |
      | B     | customer     | buy  | 5        | mirror  | -1.00 |
      | C     | customer     | sell | 5        | spread  | 1.00  |
    When a customer enters order "D" to buy 7 "spread" at 1.00
    Then "D" buys from:
      | order | quantity | price |
      | B     | 5        | 1.00  |
      | C     | 2        | 1.00  |

  @complex-price-priority
  Scenario: Customers are first at each price, but not before a better one
    Given these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | sell | 10       | spread  | 1.05  |
      | B     | customer     | sell | 3        | spread  | 1.05  |
      | C     | professional | sell | 2        | spread  | 1.00  |
    When a customer enters order "D" to buy 4 "spread" at 1.05
    Then "D" buys from:
      | order | quantity | price |
      | C     | 2        | 1.00  |
      | B     | 2        | 1.05  |

  Scenario: ISE's choice of allocation has no effect
    Given the allocation is pro-rata
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | buy  | 10       | spread  | 1.00  |
      | B     | customer     | buy  | 10       | spread  | 1.00  |
    When a customer enters order "C" to sell 10 "spread" at 1.00
    Then "C" sells 10 to "B" at 1.00
