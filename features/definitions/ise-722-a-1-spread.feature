@ise-722-a-1-spread @ise-2002-pilot @ise-2002
Feature: Spread
  A spread buys one series and sells as many contracts of another in the same class.

  Scenario Outline: <case> trades
    Given the strategy "spread":
      | side     | ratio | series   |
      | <side 1> | 1     | <first>  |
      | <side 2> | 1     | <second> |
    And a customer enters order "S" to sell 2 "spread" at <price>
    When a customer enters order "A" to buy 2 "spread" at <price>
    Then "A" buys 2 from "S" at <price>

    Examples:
      | case                                       | side 1 | first              | side 2 | second             | price |
      | A call spread                              | buy    | XYZ Jul 20 50 call | sell   | XYZ Jul 20 55 call | 1.00  |
      | A put spread for a credit                  | sell   | XYZ Jul 20 55 put  | buy    | XYZ Jul 20 50 put  | -1.00 |
      | A spread over two expiries                 | sell   | XYZ Jul 20 50 call | buy    | XYZ Aug 17 50 call | 0.50  |
      | A spread over two expiries and two strikes | buy    | XYZ Aug 17 55 put  | sell   | XYZ Jul 20 50 put  | 2.00  |
