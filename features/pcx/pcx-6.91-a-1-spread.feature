@pcx-6.91-a-1-spread @pcx-2005
Feature: Spread
  A spread buys some series and sells others, all calls or all puts, with as many contracts in each leg.

  Scenario Outline: <case> trades in the CTE
    Given the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    And a customer enters order "A" to sell 5 "S" at <price>
    When a customer enters order "B" to buy 5 "S" at <price>
    Then "B" buys 5 from "A" at <price>

    Examples:
      | case       | first | m | second | n | series             | price |
      | A calendar | sell  | 1 | buy    | 1 | XYZ Aug 17 50 call | 1.00  |
      | A diagonal | buy   | 1 | sell   | 1 | XYZ Aug 17 55 call | 1.00  |

  Scenario Outline: Where only spreads go to the CTE, <case> <outcome>
    Given the settings:
      | setting  | value  |
      | cteTypes | spread |
    And the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    When a customer enters order "A" to buy 5 "S" at <price>
    Then "A" <outcome>

    Examples:
      | case                 | first | m | second | n | series             | price | outcome              |
      | a vertical           | buy   | 1 | sell   | 1 | XYZ Jul 20 55 call | 1.00  | is accepted          |
      | a calendar           | sell  | 1 | buy    | 1 | XYZ Aug 17 50 call | 1.00  | is accepted          |
      | a diagonal           | buy   | 1 | sell   | 1 | XYZ Aug 17 55 call | 1.00  | is accepted          |
      | a call against a put | buy   | 1 | sell   | 1 | XYZ Jul 20 50 put  | 1.00  | is routed to the EOC |
      | a one-by-two         | buy   | 1 | sell   | 2 | XYZ Jul 20 55 call | 1.00  | is routed to the EOC |

  Scenario: A condor of puts is a spread
    Given the settings:
      | setting  | value  |
      | cteTypes | spread |
    And the strategy "S":
      | side | ratio | series            |
      | buy  | 1     | XYZ Jul 20 45 put |
      | sell | 1     | XYZ Jul 20 50 put |
      | sell | 1     | XYZ Jul 20 55 put |
      | buy  | 1     | XYZ Jul 20 60 put |
    And a customer enters order "A" to sell 5 "S" at 1.00
    When a customer enters order "B" to buy 5 "S" at 1.00
    Then "B" buys 5 from "A" at 1.00
