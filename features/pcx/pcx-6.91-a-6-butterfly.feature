@pcx-6.91-a-6-butterfly @pcx-2005
Feature: Butterfly
  A butterfly has three evenly spaced strikes, all calls or all puts, with one expiry. It trades two of the
  middle strike against one of each outer strike.

  Scenario: A butterfly trades in the CTE
    Given the strategy "S":
      | side | ratio | series             |
      | buy  | 1     | XYZ Jul 20 50 call |
      | sell | 2     | XYZ Jul 20 55 call |
      | buy  | 1     | XYZ Jul 20 60 call |
    And a customer enters order "A" to sell 5 "S" at 1.00
    When a customer enters order "B" to buy 5 "S" at 1.00
    Then "B" buys 5 from "A" at 1.00

  Rule: Where only butterflies go to the CTE

    Background:
      Given the settings:
        | setting  | value     |
        | cteTypes | butterfly |

    Scenario Outline: <case> goes there
      Given the strategy "S":
        | side    | ratio | series                     |
        | <body>  | 2     | XYZ Jul 20 <middle> <type> |
        | <wings> | 1     | XYZ Jul 20 <high> <type>   |
        | <wings> | 1     | XYZ Jul 20 <low> <type>    |
      When a customer enters order "A" to buy 5 "S" at <price>
      Then "A" is accepted

      Examples:
        | case                  | wings | body | type | low | middle | high | price |
        | A long call butterfly | buy   | sell | call | 50  | 55     | 60   | 1.00  |
        | A short put butterfly | sell  | buy  | put  | 95  | 97.5   | 100  | -1.00 |

    Scenario Outline: Three legs with <case> do not
      Given the strategy "S":
        | side   | ratio | series             |
        | buy    | <a>   | XYZ Jul 20 50 call |
        | sell   | <b>   | <middle>           |
        | <side> | <c>   | <top>              |
      When a customer enters order "A" to buy 5 "S" at 1.00
      Then "A" is routed to the EOC

      @pcx-6.91-a-5-ratio
      Examples: Ratio orders
        | case                            | a | b | middle             | side | c | top                |
        | uneven strikes                  | 1 | 2 | XYZ Jul 20 55 call | buy  | 1 | XYZ Jul 20 65 call |
        | a put in the middle             | 1 | 2 | XYZ Jul 20 55 put  | buy  | 1 | XYZ Jul 20 60 call |
        | a put at the top                | 1 | 2 | XYZ Jul 20 55 call | buy  | 1 | XYZ Jul 20 60 put  |
        | a later middle                  | 1 | 2 | XYZ Aug 17 55 call | buy  | 1 | XYZ Jul 20 60 call |
        | a later top                     | 1 | 2 | XYZ Jul 20 55 call | buy  | 1 | XYZ Aug 17 60 call |
        | wings on opposite sides         | 1 | 2 | XYZ Jul 20 55 call | sell | 1 | XYZ Jul 20 60 call |
        | three in the middle             | 1 | 3 | XYZ Jul 20 55 call | buy  | 1 | XYZ Jul 20 60 call |
        | two at the bottom               | 2 | 2 | XYZ Jul 20 55 call | buy  | 1 | XYZ Jul 20 60 call |
        | two at the top                  | 1 | 2 | XYZ Jul 20 55 call | buy  | 2 | XYZ Jul 20 60 call |
        | the two sold at an outer strike | 1 | 2 | XYZ Jul 20 60 call | buy  | 1 | XYZ Jul 20 55 call |

      @pcx-6.91-a-1-spread
      Examples: A spread
        | case              | a | b | middle             | side | c | top                |
        | one in the middle | 1 | 1 | XYZ Jul 20 55 call | buy  | 1 | XYZ Jul 20 60 call |
