import BTree from "sorted-btree";
import type { ClauseId } from "../../clauses/catalogue";
import type { Phase } from "../../protocol/fields";
import type { Notice } from "../../protocol/replies";
import type { Product } from "../../protocol/requests";
import type { Allocation } from "../../protocol/settings";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Settings } from "../../rulebooks/settings";
import { parseInstrument, type Instrument } from "../../vocabulary/instrument";
import type { Price } from "../../vocabulary/price";
import { canonicalStrategy, isOptionLeg } from "../../vocabulary/strategy";
import { sum } from "../law";
import { Book } from "./book";
import type { Form, Interest } from "./interest";
import { countOf, RiskWindow } from "./risk-window";

export type Mechanism = "facilitate" | "solicit" | "pim" | "block" | "cross";

export interface Auction {
  readonly mechanism: Mechanism;
  readonly order: Interest;
  readonly price: Price;
  readonly contra: Interest | undefined;
  readonly responses: Set<Interest>;
}

/** An auction, or an exposure for price improvement, that has yet to end. */
export interface Timer {
  readonly deadline: number;
  readonly began: number;
  readonly order: Interest;
  readonly auction: Auction | undefined;
}

/** What the engine has said is open, rebuilt from requests and events. It follows them even where they break a law. */
export class Ledger {
  now = 0;
  phase: Phase = "open";
  /** The order, or the first side of the quote, under each id that has something open. */
  readonly live = new Map<string, Interest>();
  /** What came while trading was not open. */
  readonly waiting = new Set<Interest>();
  /** By the id of the order. */
  readonly timers = new Map<string, Timer>();
  readonly deadlines = new BTree<Timer, undefined>(
    undefined,
    (a, b) => a.deadline - b.deadline || a.began - b.began,
  );
  /** The books that have changed since they were last found at rest. */
  readonly changed = new Set<Book>();
  /** The notices that have been due since they were last asked for. */
  readonly owed: Notice[] = [];
  private readonly secondSides = new Map<string, Interest>();
  /** Whether each other id ever sent was accepted. Nothing else is kept of a finished order. */
  private readonly finished = new Map<string, boolean>();
  private readonly books = new Map<string, Book>();
  private readonly windows = new Map<string, RiskWindow>();
  private ranks = 0;

  constructor(
    readonly rulebook: Rulebook,
    readonly settings: Settings,
  ) {}

  inForce(clause: ClauseId): boolean {
    return this.rulebook.clauses.has(clause);
  }

  nextRank(): number {
    return ++this.ranks;
  }

  /** One order, or the sides of a quote. */
  partsOf(id: string): Interest[] {
    const first = this.live.get(id);
    const second = first?.kind === "quote" && this.secondSides.get(id);
    return first ? (second ? [first, second] : [first]) : [];
  }

  openOf(id: string): number {
    return sum(this.partsOf(id), (each) => each.open);
  }

  /** Absent for an id that was never sent. */
  wasAccepted(id: string): boolean | undefined {
    return this.live.has(id) || this.finished.get(id);
  }

  noteRejected(id: string): void {
    if (this.wasAccepted(id) === undefined) this.finished.set(id, false);
  }

  formOf({ instrument, legs = [] }: Product): Form {
    if (instrument !== undefined) return { book: this.series(parseInstrument(instrument)), mirrored: false };
    const { strategy, mirrored } = canonicalStrategy(legs);
    let book = this.books.get(strategy.key);
    if (!book) {
      const underlying = strategy.legs[0]?.instrument.underlying ?? "";
      const options = strategy.legs.filter(isOptionLeg);
      const withBooks = options.map((leg) => ({ ...leg, book: this.series(leg.instrument) }));
      book = new Book(strategy.key, underlying, this.complexAllocation(underlying), strategy, withBooks);
      this.books.set(book.key, book);
    }
    return { book, mirrored };
  }

  windowOf(member: string, underlying: string): RiskWindow {
    const key = JSON.stringify([member, underlying]);
    let window = this.windows.get(key);
    if (!window) this.windows.set(key, (window = new RiskWindow()));
    return window;
  }

  /** Only a complex quote counts towards a threshold. */
  windowFor({ kind, book, member }: Interest): RiskWindow | undefined {
    return kind === "quote" && book.strategy ? this.windowOf(member, book.underlying) : undefined;
  }

  register(interest: Interest): void {
    const { id } = interest;
    (this.live.has(id) ? this.secondSides : this.live).set(id, interest);
    if (interest.kind === "quote") interest.book.quotes.set(interest.member, id);
    this.countQuoted(interest, interest.open);
  }

  rest(interest: Interest): void {
    if (!interest.limit || interest.open === 0) return;
    interest.place = "book";
    interest.book.add(interest, interest.limit);
    this.changed.add(interest.book);
  }

  lift(interest: Interest): void {
    if (interest.place !== "book" || !interest.limit) return;
    interest.place = "aside";
    interest.book.remove(interest, interest.limit);
    this.changed.add(interest.book);
  }

  /** Takes away some of what is open, and keeps the time priority of the remainder. */
  reduce(interest: Interest, quantity: number): void {
    const taken = Math.min(quantity, interest.open);
    if (taken === 0) return;
    const rested = interest.place === "book";
    this.lift(interest);
    interest.open -= taken;
    this.countQuoted(interest, -taken);
    if (rested) this.rest(interest);
    if (interest.open === 0) this.waiting.delete(interest);
    if (this.openOf(interest.id) === 0) this.forget(interest);
  }

  finish(id: string): void {
    for (const interest of this.partsOf(id)) this.reduce(interest, interest.open);
  }

  startTimer(order: Interest, ms: number, auction?: Auction): void {
    const timer = { deadline: this.now + ms, began: this.nextRank(), order, auction };
    this.timers.set(order.id, timer);
    this.deadlines.set(timer, undefined);
  }

  stopTimer(id: string): void {
    const timer = this.timers.get(id);
    if (timer) this.deadlines.delete(timer);
    this.timers.delete(id);
  }

  private forget(interest: Interest): void {
    this.live.delete(interest.id);
    this.secondSides.delete(interest.id);
    this.finished.set(interest.id, true);
    this.stopTimer(interest.id);
    this.windowFor(interest)?.quotes.delete(interest.id);
  }

  private countQuoted(interest: Interest, units: number): void {
    const window = this.windowFor(interest);
    if (!window) return;
    window.quotes.add(interest.id);
    window.quoted += countOf(interest, units).contracts;
  }

  private series({ symbol, underlying }: Instrument): Book {
    let book = this.books.get(symbol);
    if (!book) this.books.set(symbol, (book = new Book(symbol, underlying, "customer-pro-rata")));
    return book;
  }

  private complexAllocation(underlying: string): Allocation {
    const byClass = this.inForce("ise-722-b-3-i-by-class");
    return byClass ? this.settings.ofClass(underlying).allocation : "customer-pro-rata";
  }
}
