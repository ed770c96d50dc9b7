@pcx-6.91-a-5-ratio @pcx-2005
Feature: Ratio order
  A ratio order is a spread, a straddle or a combination whose legs differ in size, by any ratio.

  Scenario Outline: <case> trades in the CTE
    Given the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    And a customer enters order "A" to sell 5 "S" at <price>
    When a customer enters order "B" to buy 5 "S" at <price>
    Then "B" buys 5 from "A" at <price>

    Examples:
      | case                | first | m | second | n | series             | price |
      | A ratio spread      | buy   | 1 | sell   | 2 | XYZ Jul 20 55 call | 1.00  |
      | A ratio straddle    | buy   | 3 | buy    | 2 | XYZ Jul 20 50 put  | 1.00  |
      | A ratio combination | buy   | 2 | sell   | 1 | XYZ Aug 17 45 put  | 1.00  |

  Scenario Outline: Where only ratio orders go to the CTE, <case> <outcome>
    Given the settings:
      | setting  | value |
      | cteTypes | ratio |
    And the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    When a customer enters order "A" to buy 5 "S" at <price>
    Then "A" <outcome>

    Examples:
      | case                | first | m | second | n | series             | price | outcome              |
      | a ratio spread      | buy   | 1 | sell   | 2 | XYZ Jul 20 55 call | 1.00  | is accepted          |
      | a ratio straddle    | buy   | 3 | buy    | 2 | XYZ Jul 20 50 put  | 1.00  | is accepted          |
      | a ratio combination | buy   | 2 | sell   | 1 | XYZ Aug 17 45 put  | 1.00  | is accepted          |
      | a one-by-one        | buy   | 1 | sell   | 1 | XYZ Jul 20 55 call | 1.00  | is routed to the EOC |

  @pcx-6.91-c-4-ratio
  Scenario: A one-by-ten is a complex order, though not one for the CTE
    Given the strategy "S":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 10    | XYZ Jul 20 55 call |
    When a customer enters order "A" to buy 5 "S" at 1.00
    Then "A" is routed to the EOC

  Scenario Outline: Where only ratio orders go to the CTE, three legs with a top strike of <strike> <outcome>
    Evenly spaced, they are a butterfly.

    Given the settings:
      | setting  | value |
      | cteTypes | ratio |
    And the strategy "S":
      | side | ratio | series                   |
      | buy  | 1     | XYZ Jul 20 50 call       |
      | sell | 2     | XYZ Jul 20 55 call       |
      | buy  | 1     | XYZ Jul 20 <strike> call |
    When a customer enters order "A" to buy 5 "S" at 1.00
    Then "A" <verdict>

    Examples:
      | strike | outcome  | verdict              |
      | 65     | go there | is accepted          |
      | 60     | do not   | is routed to the EOC |
