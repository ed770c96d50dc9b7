import type { ClauseId } from "../../spec/clauses/catalogue";
import type { CommandOf } from "../../spec/protocol/requests";
import { parsePrice } from "../../spec/vocabulary/price";
import type { Book } from "../books/book";
import { sidesOf } from "../books/lifecycle";
import type { Order } from "../books/order";
import type { Clock } from "../machines/clock";
import type { LegTrade } from "../matching/execution";
import type { Rules } from "../rules";
import { tally, Window } from "./window";

type Thresholds = CommandOf<"riskLimits">;

/** One market maker in one class. */
interface Account {
  readonly quoted: Set<Book>;
  watch?: { readonly thresholds: Thresholds; readonly window: Window };
}

/** ISE 722 Supp. .04: what each market maker's complex quotes have traded, against its own thresholds. */
export class RiskMonitor {
  private readonly accounts = new Map<string, Account>();

  constructor(
    private readonly rules: Rules,
    private readonly clock: Clock,
  ) {}

  setThresholds(thresholds: Thresholds): void {
    this.rules.invoke("ise-722.04-window");
    const account = this.account(thresholds.member, thresholds.underlying);
    account.watch = { thresholds, window: new Window(thresholds.windowMs) };
  }

  noteQuote(quote: Order): void {
    this.accountOf(quote).quoted.add(quote.book);
  }

  count(quote: Order, legs: readonly LegTrade[]): void {
    this.accountOf(quote).watch?.window.add(this.clock.now, tally(quote.side, legs));
  }

  /** The live complex quotes of this quote's maker, in its class. */
  quotesBeside(quote: Order): Order[] {
    const books = [...this.accountOf(quote).quoted];
    return books.flatMap((book) => book.quotes.get(quote.terms.member) ?? []);
  }

  /** The first threshold that has tripped, if any. That empties the window. */
  trip(quote: Order): ClauseId | undefined {
    const { rules } = this;
    const { watch } = this.accountOf(quote);
    if (!watch) return undefined;
    rules.invoke("ise-722.04-counting");
    const { contracts, percent, netContracts, netDelta } = watch.thresholds;
    const traded = watch.window.total;
    const comparisons: [ClauseId, number | undefined][] = [
      ["ise-722.04-i-contracts", contracts && traded.contracts - contracts],
      ["ise-722.04-ii-percent", percent ? this.comparePercent(quote, traded.contracts, percent) : undefined],
      ["ise-722.04-iii-net-contracts", netContracts && Math.abs(traded.netContracts) - netContracts],
      ["ise-722.04-iv-net-delta", netDelta && Math.abs(traded.netDelta) - netDelta],
    ];
    let tripped: ClauseId | undefined;
    for (const [clause, excess] of comparisons) {
      if (excess === undefined) continue;
      rules.invoke(clause);
      if (rules.settings.readings.riskTrip === "reaching" ? excess >= 0 : excess > 0) tripped ??= clause;
    }
    if (tripped) this.setThresholds(watch.thresholds);
    return tripped;
  }

  private comparePercent(quote: Order, traded: number, percent: string): number {
    let total = traded;
    for (const { book, open } of this.quotesBeside(quote).flatMap(sidesOf)) {
      if (book.isComplex) for (const leg of book.optionLegs) total += open * leg.ratio;
    }
    return -parsePrice(percent)
      .times(total)
      .comparedTo(traded * 100);
  }

  private accountOf({ terms, book }: Order): Account {
    return this.account(terms.member, book.underlying);
  }

  private account(member: string, underlying: string): Account {
    const key = JSON.stringify([member, underlying]);
    const account = this.accounts.get(key) ?? { quoted: new Set() };
    this.accounts.set(key, account);
    return account;
  }
}
