@ise-722-a-9-collar @ise-2002-pilot @ise-2002
Feature: Collar
  A collar sells a call and buys a put with a lower strike and the same expiry. What narrowly misses this is still
  a combination, so no order is rejected for it.

  Scenario Outline: <case> trades
    Given the strategy "collar":
      | side     | ratio | series   |
      | <side 1> | 1     | <first>  |
      | <side 2> | 1     | <second> |
    And a customer enters order "S" to sell 2 "collar" at <price>
    When a customer enters order "A" to buy 2 "collar" at <price>
    Then "A" buys 2 from "S" at <price>

    Examples:
      | case                  | side 1 | first              | side 2 | second              | price |
      | A collar for a credit | sell   | XYZ Jul 20 55 call | buy    | XYZ Jul 20 45 put   | -0.20 |
      | A collar at no cost   | buy    | XYZ Jul 20 95 put  | sell   | XYZ Jul 20 105 call | 0.00  |
