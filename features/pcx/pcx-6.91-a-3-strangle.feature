@pcx-6.91-a-3-strangle @pcx-2005
Feature: Strangle
  A strangle buys, or sells, as many calls as puts with one expiry.

  @worked-example
  Scenario: SR-PCX-2005-71, Rule 6.91(a)(3): two June 35 calls and two June 40 puts
    The filing gives no price.

    Given the strategy "S":
      | side | ratio | series                  |
      | buy  | 1     | XYZ Jun 17 2005 35 call |
      | buy  | 1     | XYZ Jun 17 2005 40 put  |
    And a customer enters order "A" to buy 2 "S" at 6.00
    When a customer enters order "B" to sell 2 "S" at 6.00
    Then "B" sells 2 to "A" at 6.00

  Scenario Outline: <case> trades in the CTE
    Given the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    And a customer enters order "A" to sell 5 "S" at <price>
    When a customer enters order "B" to buy 5 "S" at <price>
    Then "B" buys 5 from "A" at <price>

    Examples:
      | case                                | first | m | second | n | series            | price |
      | A long strangle                     | buy   | 1 | buy    | 1 | XYZ Jul 20 45 put | 1.00  |
      | A short strangle with the put above | sell  | 1 | sell   | 1 | XYZ Jul 20 55 put | -6.00 |

  Scenario Outline: Where only strangles go to the CTE, <case> <outcome>
    Given the settings:
      | setting  | value    |
      | cteTypes | strangle |
    And the strategy "S":
      | side     | ratio | series             |
      | <first>  | <m>   | XYZ Jul 20 50 call |
      | <second> | <n>   | <series>           |
    When a customer enters order "A" to buy 5 "S" at <price>
    Then "A" <outcome>

    Examples:
      | case                                | first | m | second | n | series            | price | outcome     |
      | a long strangle                     | buy   | 1 | buy    | 1 | XYZ Jul 20 45 put | 1.00  | is accepted |
      | a short strangle with the put above | sell  | 1 | sell   | 1 | XYZ Jul 20 55 put | -6.00 | is accepted |

    @pcx-6.91-a-2-straddle
    Examples: A straddle is routed as a straddle
      | case       | first | m | second | n | series            | price | outcome              |
      | a straddle | buy   | 1 | buy    | 1 | XYZ Jul 20 50 put | 1.00  | is routed to the EOC |

    @pcx-6.91-a-4-combination
    Examples: Combinations
      | case                     | first | m | second | n | series            | price | outcome              |
      | a pair with two expiries | buy   | 1 | buy    | 1 | XYZ Aug 17 45 put | 1.00  | is routed to the EOC |
      | a pair on opposite sides | buy   | 1 | sell   | 1 | XYZ Jul 20 55 put | 1.00  | is routed to the EOC |

    @pcx-6.91-a-5-ratio
    Examples: A ratio order
      | case                   | first | m | second | n | series            | price | outcome              |
      | a pair of unequal size | buy   | 2 | buy    | 1 | XYZ Jul 20 45 put | 1.00  | is routed to the EOC |
