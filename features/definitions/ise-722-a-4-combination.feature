@ise-722-a-4-combination @ise-2002-pilot @ise-2002
Feature: Combination
  A combination trades as many calls as puts on one underlying, on any sides, strikes and expiries.

  Scenario Outline: <case> trades
    Given the strategy "combination":
      | side     | ratio | series   |
      | <side 1> | 1     | <first>  |
      | <side 2> | 1     | <second> |
    And a customer enters order "S" to sell 2 "combination" at <price>
    When a customer enters order "A" to buy 2 "combination" at <price>
    Then "A" buys 2 from "S" at <price>

    Examples:
      | case                                               | side 1 | first              | side 2 | second            | price |
      | A call bought against the put of its strike        | buy    | XYZ Jul 20 50 call | sell   | XYZ Jul 20 50 put | 0.50  |
      | A call sold against a higher put                   | sell   | XYZ Jul 20 50 call | buy    | XYZ Jul 20 55 put | 0.50  |
      | A call sold against a lower put that expires later | sell   | XYZ Jul 20 55 call | buy    | XYZ Aug 17 45 put | -0.50 |
      | A call bought with a put that expires later        | buy    | XYZ Jul 20 50 call | buy    | XYZ Aug 17 50 put | 4.00  |
