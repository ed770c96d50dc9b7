@order-not-offered
Feature: What a rulebook does not offer
  A mechanism for which the rulebook has no clause is refused. A mark or a risk limit for which it has none is
  idle.

  Background:
    Given the series "call" is XYZ Jul 20 50 call
    And the strategy "spread":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 1     | XYZ Jul 20 55 call |

  Rule: A mechanism that does not exist is rejected

    @ise-2002-pilot @ise-2002 @pcx-2005 @ise-2011
    Scenario Outline: There is no <mechanism> for a <product> before the 2018 rulebook
      When "M1" <action> "F" to buy 500 "<product>" at 1.00, with contra order "C"
      Then "F" is rejected as not offered

      Examples:
        | product | mechanism      | action           |
        | call    | Solicitation   | solicits order   |
        | call    | PIM            | enters PIM order |
        | call    | Customer Cross | crosses order    |
        | spread  | Solicitation   | solicits order   |
        | spread  | PIM            | enters PIM order |
        | spread  | Customer Cross | crosses order    |

    @pcx-2005
    Scenario Outline: PCX has no facilitation for a <product>
      When "M1" facilitates order "F" to buy 50 "<product>" at 1.00, with contra order "C"
      Then "F" is rejected as not offered

      Examples:
        | product |
        | call    |
        | spread  |

    @pcx-2005
    Scenario: PCX has no block auction
      When a customer enters block order "B" to buy 50 "call" at 1.00
      Then "B" is rejected as not offered

    @ise-2002-pilot @ise-2002 @pcx-2005
    Scenario: A complex quote is rejected before 2011, and does not trade
      Given a customer enters order "A" to buy 5 "spread" at 1.20
      When "MM1" enters quote "Q" in "spread": 10 at 1.00 x 10 at 1.20
      Then "Q" is rejected as not offered

  Rule: A mark or a limit that means nothing changes nothing

    @ise-2002-pilot @ise-2002 @pcx-2005
    Scenario: An order marked for price improvement trades at once before 2011
      Given a customer enters order "A" to sell 5 "spread" at 1.00
      When a customer enters order "B" to buy 5 "spread" at 1.00, marked for price improvement
      Then "B" buys 5 from "A" at 1.00

    @ise-2002-pilot @ise-2002 @pcx-2005
    Scenario Outline: A preferred market maker gets only its share by size of a <product> before 2011
      20 over 10 and 30 is 5 and 15, where 60% would be 12.

      Given these orders are entered:
        | order | capacity     | side | quantity | product   | price | terms                |
        | A     | market maker | sell | 10       | <product> | 1.00  | through member "MM1" |
        | B     | market maker | sell | 30       | <product> | 1.00  |                      |
      When a customer enters order "C" to buy 20 "<product>" at 1.00, preferring "MM1"
      Then "C" buys from:
        | order | quantity | price |
        | A     | 5        | 1.00  |
        | B     | 15       | 1.00  |

      Examples:
        | product |
        | call    |
        | spread  |

    @pcx-2005 @ise-2011
    Scenario: An electronically generated order trades where Rule 717(f) is not in force
      Given a customer enters order "A" to sell 5 "call" at 1.00
      When a customer enters order "B" to buy 5 "call" at 1.00, electronically generated
      Then "B" buys 5 from "A" at 1.00

    @ise-2002-pilot @ise-2002 @pcx-2005
    Scenario: A risk threshold removes no quote before 2011
      Given "MM1" sets thresholds in "XYZ" over 1000 ms:
        | threshold | figure |
        | contracts | 2      |
      And "MM1" enters quote "Q" in "call": 10 at 1.00 x 10 at 1.20
      When a customer enters order "A" to buy 5 "call" at 1.20
      Then "A" buys 5 from "Q" at 1.20
      And "Q" rests with 15

  @ise-2002-pilot @ise-2002 @pcx-2005
  Rule: A mark on a quote is idle too

    Scenario: A quote marked for price improvement is accepted before 2011
      When "MM1" enters quote "Q" in "XYZ Jul 20 50 call": 5 at 1.00 x 5 at 1.20, marked for price improvement
      Then "Q" rests with 10
