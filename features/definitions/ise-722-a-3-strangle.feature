@ise-722-a-3-strangle @ise-2002-pilot @ise-2002
Feature: Strangle
  A strangle buys, or sells, as many calls as puts with one expiry. The strikes may differ either way.

  Scenario Outline: <case> trades
    Given the strategy "strangle":
      | side     | ratio | series   |
      | <side 1> | 1     | <first>  |
      | <side 2> | 1     | <second> |
    And a customer enters order "S" to sell 2 "strangle" at <price>
    When a customer enters order "A" to buy 2 "strangle" at <price>
    Then "A" buys 2 from "S" at <price>

    Examples:
      | case                                                   | side 1 | first              | side 2 | second             | price |
      | The rule's own example of two ABC June 40/35 strangles | buy    | ABC Jun 15 40 call | buy    | ABC Jun 15 35 put  | 2.00  |
      | A strangle with both legs sold                         | sell   | ABC Jun 15 35 put  | sell   | ABC Jun 15 40 call | -2.00 |
      | A strangle whose put has the higher strike             | buy    | ABC Jun 15 35 call | buy    | ABC Jun 15 40 put  | 7.00  |
