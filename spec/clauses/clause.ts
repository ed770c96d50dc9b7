/** From the strongest to the weakest. */
export const BASES = ["stated", "supplemented", "assumed"] as const;
export type Basis = (typeof BASES)[number];

export const BASIS_MEANINGS: Record<Basis, string> = {
  stated: "One of the five filings says it.",
  supplemented: "Another public document says it.",
  assumed:
    "The filings need it, but no text was available. An engine that differs here has not broken a rule.",
};

export interface ClauseText {
  readonly title: string;
  readonly citation: string;
  /** The strongest basis that it has. A rulebook to which it is only carried lists a weaker one. */
  readonly basis: Basis;
  /** In legspec's own words. */
  readonly statement: string;
  /** Why no engine can be seen to obey it. Such a clause has no scenarios. */
  readonly unobservable?: string;
}

export type Topic = Readonly<Record<string, ClauseText>>;
