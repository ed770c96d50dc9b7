@pcx-6.76-non-customers @pcx-2005
Feature: Then by size
  After the customers, the other orders at that net price share by size.

  Background:
    Given the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |

  Scenario Outline: An order to <side> is shared by size, between a professional and a market maker alike
    20 over 10 and 30 is 5 and 15.

    Given these orders are entered:
      | order | capacity     | side     | quantity | product | price |
      | A     | professional | <contra> | 10       | spread  | 1.00  |
      | B     | market maker | <contra> | 30       | spread  | 1.00  |
    When a customer enters order "C" to <side> 20 "spread" at 1.00
    Then "C" <trades>:
      | order | quantity | price |
      | A     | 5        | 1.00  |
      | B     | 15       | 1.00  |

    Examples:
      | side | contra | trades    |
      | buy  | sell   | buys from |
      | sell | buy    | sells to  |

  @pcx-6.91-c-2-customers
  Scenario: Only what the customers leave is shared
    The customer takes 12. Then 8 over 10 and 30 is 2 and 6.

    Given these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | buy  | 10       | spread  | 1.00  |
      | B     | customer     | buy  | 12       | spread  | 1.00  |
      | C     | professional | buy  | 30       | spread  | 1.00  |
    When a customer enters order "D" to sell 20 "spread" at 1.00
    Then "D" sells to:
      | order | quantity | price |
      | B     | 12       | 1.00  |
      | A     | 2        | 1.00  |
      | C     | 6        | 1.00  |

  Scenario Outline: One unit over sizes of 10 and <size> goes whole to <case>
    Shares are of units, so that each party's legs stay in ratio.

    Given the strategy "ratio":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 2     | XYZ Jul 20 55 call |
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | buy  | 10       | ratio   | 1.00  |
      | B     | professional | buy  | <size>   | ratio   | 1.00  |
    When a customer enters order "C" to sell 1 "ratio" at 1.00
    Then "C" sells 1 to "<order>" at 1.00

    Examples:
      | size | case        | order |
      | 10   | the earlier | A     |
      | 11   | the larger  | B     |

  Scenario Outline: 10 over three equal sizes, with <reading> shares
    Given the reading "sizeRounding" is "<reading>"
    And these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | professional | sell | 10       | spread  | 1.00  |
      | B     | professional | sell | 10       | spread  | 1.00  |
      | C     | professional | sell | 10       | spread  | 1.00  |
    When a customer enters order "D" to buy 10 "spread" at 1.00
    Then "D" buys from:
      | order | quantity | price |
      | A     | 4        | 1.00  |
      | B     | <second> | 1.00  |
      | C     | <third>  | 1.00  |

    Examples:
      | reading    | second | third |
      | recomputed | 3      | 3     |
      | fixed      | 4      | 2     |
