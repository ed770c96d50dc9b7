@ise-722-a-2-straddle @ise-2002-pilot @ise-2002
Feature: Straddle
  A straddle buys, or sells, as many calls as puts with one strike and one expiry.

  Scenario Outline: <case> trades
    Given the strategy "straddle":
      | side     | ratio | series   |
      | <side 1> | 1     | <first>  |
      | <side 2> | 1     | <second> |
    And a customer enters order "S" to sell 2 "straddle" at <price>
    When a customer enters order "A" to buy 2 "straddle" at <price>
    Then "A" buys 2 from "S" at <price>

    Examples:
      | case                                                | side 1 | first              | side 2 | second             | price |
      | The rule's own example of two XYZ July 50 straddles | buy    | XYZ Jul 20 50 call | buy    | XYZ Jul 20 50 put  | 4.00  |
      | A straddle with both legs sold                      | sell   | XYZ Jul 20 50 put  | sell   | XYZ Jul 20 50 call | -4.00 |
