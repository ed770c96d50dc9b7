@pcx-6.91-a-4-combination @pcx-2005
Feature: Combination
  A combination trades both calls and puts, with as many contracts in each leg. One that also fits a more
  particular type is routed as that type.

  Scenario Outline: <case> trades in the CTE
    Given the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    And a customer enters order "A" to sell 5 "S" at <price>
    When a customer enters order "B" to buy 5 "S" at <price>
    Then "B" buys 5 from "A" at <price>

    Examples:
      | case                             | first | m | second | n | series            | price |
      | A synthetic long                 | buy   | 1 | sell   | 1 | XYZ Jul 20 50 put | 1.00  |
      | A call and a put of two expiries | buy   | 1 | buy    | 1 | XYZ Aug 17 50 put | 1.00  |

  Scenario Outline: Where only combinations go to the CTE, <case> <outcome>
    Given the settings:
      | setting  | value       |
      | cteTypes | combination |
    And the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    When a customer enters order "A" to buy 5 "S" at <price>
    Then "A" <outcome>

    Examples:
      | case                             | first | m | second | n | series             | price | outcome              |
      | a synthetic long                 | buy   | 1 | sell   | 1 | XYZ Jul 20 50 put  | 1.00  | is accepted          |
      | a call and a put of two expiries | buy   | 1 | buy    | 1 | XYZ Aug 17 50 put  | 1.00  | is accepted          |
      | a straddle                       | buy   | 1 | buy    | 1 | XYZ Jul 20 50 put  | 1.00  | is routed to the EOC |
      | a strangle                       | buy   | 1 | buy    | 1 | XYZ Jul 20 45 put  | 1.00  | is routed to the EOC |
      | a collar                         | sell  | 1 | buy    | 1 | XYZ Jul 20 45 put  | 1.00  | is routed to the EOC |
      | a call spread                    | buy   | 1 | sell   | 1 | XYZ Jul 20 55 call | 1.00  | is routed to the EOC |
      | a pair of unequal size           | buy   | 1 | sell   | 2 | XYZ Jul 20 50 put  | 1.00  | is routed to the EOC |

  Scenario Outline: <case> with a third leg is a combination
    Given the settings:
      | setting  | value       |
      | cteTypes | combination |
    And the strategy "S":
      | side   | ratio | series             |
      | buy    | 1     | XYZ Jul 20 50 call |
      | <side> | 1     | <series>           |
      | sell   | 1     | <third>            |
    And a customer enters order "A" to sell 5 "S" at 1.00
    When a customer enters order "B" to buy 5 "S" at 1.00
    Then "B" buys 5 from "A" at 1.00

    Examples:
      | case            | side | series            | third              |
      | A straddle      | buy  | XYZ Jul 20 50 put | XYZ Jul 20 60 call |
      | A risk reversal | sell | XYZ Jul 20 45 put | XYZ Jul 20 55 put  |
