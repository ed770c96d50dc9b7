@pcx-6.91-c-4-legs @pcx-2005
Feature: At most four legs
  An order of more than four legs goes to the EOC.

  Scenario: Four legs trade in the CTE
    Given the strategy "S":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |
      | sell | 1     | XYZ Jul 20 60 call |
      | buy  | 1     | XYZ Jul 20 65 call |
    And a customer enters order "A" to sell 5 "S" at 1.00
    When a customer enters order "B" to buy 5 "S" at 1.00
    Then "B" buys 5 from "A" at 1.00

  Scenario: Legs are counted, not the contracts in a unit
    Given the strategy "S":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 3     | XYZ Jul 20 55 call |
      | buy  | 3     | XYZ Jul 20 60 call |
      | sell | 1     | XYZ Jul 20 65 call |
    And a customer enters order "A" to sell 5 "S" at 0.10
    When a customer enters order "B" to buy 5 "S" at 0.10
    Then "B" buys 5 from "A" at 0.10

  Scenario Outline: Five legs, the last a <kind>, go to the EOC and do not trade
    Given the strategy "S":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |
      | sell | 1     | XYZ Jul 20 60 call |
      | buy  | 1     | XYZ Jul 20 65 call |
      | buy  | 1     | <series>           |
    When these orders are entered:
      | order | capacity     | side | quantity | product | price |
      | A     | customer     | sell | 5        | S       | 1.50  |
      | B     | professional | buy  | 5        | S       | 1.50  |
    Then "A" is routed to the EOC
    And "B" is routed to the EOC

    Examples:
      | kind | series             |
      | call | XYZ Jul 20 70 call |
      | put  | XYZ Jul 20 45 put  |
