@ise-722-a-6-ratio @ise-2002-pilot @ise-2002
Feature: Ratio order
  The two legs of a spread, a straddle or a combination may differ in size, if the smaller is at least half the larger.

  Scenario Outline: A <type> of <a>:<b> trades
    Given the strategy "ratio":
      | side   | ratio | series             |
      | buy    | <a>   | XYZ Jul 20 50 call |
      | <side> | <b>   | XYZ <series>       |
    And a customer enters order "S" to sell 2 "ratio" at 3.00
    When a customer enters order "A" to buy 2 "ratio" at 3.00
    Then "A" buys 2 from "S" at 3.00

    Examples:
      | type        | a  | side | b  | series         |
      | spread      | 1  | sell | 2  | Jul 20 55 call |
      | spread      | 2  | sell | 1  | Jul 20 55 call |
      | spread      | 50 | sell | 99 | Jul 20 55 call |
      | straddle    | 1  | buy  | 2  | Jul 20 50 put  |
      | combination | 2  | sell | 1  | Aug 17 45 put  |

    Examples: A strangle is not listed, but it is a combination
      | type     | a | side | b | series        |
      | strangle | 2 | buy  | 3 | Jul 20 45 put |

  Scenario Outline: A <type> of <a>:<b> is rejected
    Given the strategy "ratio":
      | side   | ratio | series             |
      | buy    | <a>   | XYZ Jul 20 50 call |
      | <side> | <b>   | XYZ <series>       |
    When a customer enters order "A" to buy 1 "ratio" at 3.00
    Then "A" is rejected as not a complex order

    Examples:
      | type        | a   | side | b   | series         |
      | spread      | 3   | sell | 1   | Jul 20 55 call |
      | spread      | 50  | sell | 101 | Jul 20 55 call |
      | spread      | 101 | sell | 50  | Jul 20 55 call |
      | straddle    | 1   | buy  | 3   | Jul 20 50 put  |
      | combination | 5   | sell | 2   | Aug 17 45 put  |

  @complex-lowest-terms
  Scenario: The rule's six-to-ten is two units of 3:5
    Given the strategy "six to ten":
      | side | ratio | series             |
      | buy  | 6     | XYZ Jul 20 50 call |
      | sell | 10    | XYZ Jul 20 55 call |
    And the strategy "three to five":
      | side | ratio | series             |
      | buy  | 3     | XYZ Jul 20 50 call |
      | sell | 5     | XYZ Jul 20 55 call |
    And a customer enters order "S" to sell 2 "three to five" at 1.00
    When a customer enters order "A" to buy 1 "six to ten" at 2.00
    Then "A" is rejected as not in lowest terms
    When a customer enters order "B" to buy 2 "three to five" at 1.00
    Then "B" buys 2 from "S" at 1.00
