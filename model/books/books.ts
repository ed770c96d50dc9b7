import type { Product } from "../../spec/protocol/requests";
import type { Allocation } from "../../spec/protocol/settings";
import { parseInstrument, type Instrument } from "../../spec/vocabulary/instrument";
import { canonicalStrategy, type Strategy } from "../../spec/vocabulary/strategy";
import type { Rules } from "../rules";
import { ComplexBook, RegularBook } from "./book";
import type { Form } from "./order";

/** Every book, made when its product is first named. */
export class Books {
  private readonly series = new Map<string, Form & { book: RegularBook }>();
  private readonly strategies = new Map<string, ComplexBook>();

  constructor(private readonly rules: Rules) {}

  formOf({ instrument, legs }: Product): Form {
    if (!legs) return this.seriesForm(parseInstrument(instrument ?? ""));
    this.rules.invoke("complex-one-book");
    const { strategy, mirrored } = canonicalStrategy(legs);
    return { book: this.complex(strategy), mirrored, legs };
  }

  regular(instrument: Instrument): RegularBook {
    return this.seriesForm(instrument).book;
  }

  private seriesForm(instrument: Instrument): Form & { book: RegularBook } {
    let form = this.series.get(instrument.symbol);
    if (!form) {
      form = { book: new RegularBook(instrument), mirrored: false, legs: undefined };
      this.series.set(instrument.symbol, form);
    }
    return form;
  }

  private complex({ key, legs }: Strategy): ComplexBook {
    let book = this.strategies.get(key);
    if (!book) {
      const underlying = legs[0]?.instrument.underlying ?? "";
      const bookLegs = legs.map((leg) => ({ ...leg, book: this.regular(leg.instrument) }));
      book = new ComplexBook(bookLegs, underlying, this.allocationOf(underlying));
      this.strategies.set(key, book);
    }
    return book;
  }

  private allocationOf(underlying: string): Allocation {
    const { rules } = this;
    return rules.has("ise-722-b-3-i-by-class")
      ? rules.settings.ofClass(underlying).allocation
      : "customer-pro-rata";
  }
}
