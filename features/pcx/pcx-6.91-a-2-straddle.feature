@pcx-6.91-a-2-straddle @pcx-2005
Feature: Straddle
  A straddle buys, or sells, as many calls as puts with one strike and one expiry.

  Scenario Outline: <case> trades in the CTE
    Given the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    And a customer enters order "A" to sell 5 "S" at <price>
    When a customer enters order "B" to buy 5 "S" at <price>
    Then "B" buys 5 from "A" at <price>

    Examples:
      | case             | first | m | second | n | series            | price |
      | A long straddle  | buy   | 1 | buy    | 1 | XYZ Jul 20 50 put | 1.00  |
      | A short straddle | sell  | 1 | sell   | 1 | XYZ Jul 20 50 put | -1.00 |

  Scenario Outline: Where only straddles go to the CTE, <case> <outcome>
    Given the settings:
      | setting  | value    |
      | cteTypes | straddle |
    And the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    When a customer enters order "A" to buy 5 "S" at <price>
    Then "A" <outcome>

    Examples:
      | case                     | first | m | second | n | series            | price | outcome              |
      | a long straddle          | buy   | 1 | buy    | 1 | XYZ Jul 20 50 put | 1.00  | is accepted          |
      | a short straddle         | sell  | 1 | sell   | 1 | XYZ Jul 20 50 put | -1.00 | is accepted          |
      | a pair with two strikes  | buy   | 1 | buy    | 1 | XYZ Jul 20 45 put | 1.00  | is routed to the EOC |
      | a pair with two expiries | buy   | 1 | buy    | 1 | XYZ Aug 17 50 put | 1.00  | is routed to the EOC |
      | a pair on opposite sides | buy   | 1 | sell   | 1 | XYZ Jul 20 50 put | 1.00  | is routed to the EOC |
      | a pair of unequal size   | buy   | 1 | buy    | 2 | XYZ Jul 20 50 put | 1.00  | is routed to the EOC |
