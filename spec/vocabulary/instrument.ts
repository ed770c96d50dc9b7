import { memoize } from "./memo";
import { parsePrice, type Price } from "./price";

interface Listed {
  /** One spelling for each instrument: strikes 50 and 50.00 name the same series. */
  readonly symbol: string;
  /** Also the name of the class. */
  readonly underlying: string;
}

export interface Option extends Listed {
  readonly kind: "option";
  /** An ISO date, so that text order is date order. */
  readonly expiry: string;
  readonly strike: Price;
  readonly right: "call" | "put";
}

/** A stock or a single stock future, or a security convertible into one. One unit stands for 100 shares. */
export interface NonOption extends Listed {
  readonly kind: "stock" | "future";
}

export type Instrument = Option | NonOption;

/** `XYZ`, `XYZ CV`, `XYZ 2002-12-20 F`, `XYZ 2002-12-20 F CV`, `XYZ 2018-07-20 50 C` or `... P`. */
export const INSTRUMENT_PATTERN =
  /^(\S+)(?:(?: (\d{4}-\d\d-\d\d) F)?(?: CV)?| (\d{4}-\d\d-\d\d) (\d{1,9}(?:\.\d{1,9})?) ([CP]))$/;

export function isCalendarDate(isoDate: string): boolean {
  const [year = 0, month = 0, day = 0] = isoDate.split("-").map(Number);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const daysInMonth = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= daysInMonth;
}

/** Throws a RangeError that says what is wrong with the text. */
export const parseInstrument = memoize((text: string): Instrument => {
  const [, underlying, futureExpiry, expiry, strikeText, right] = INSTRUMENT_PATTERN.exec(text) ?? [];
  if (underlying === undefined) {
    throw new RangeError('expected an instrument such as "XYZ 2018-07-20 50 C", "XYZ" or "XYZ 2002-12-20 F"');
  }
  const date = expiry ?? futureExpiry;
  if (date !== undefined && !isCalendarDate(date)) throw new RangeError(`${date} is not a date`);
  if (expiry === undefined || strikeText === undefined) {
    return { kind: futureExpiry === undefined ? "stock" : "future", symbol: text, underlying };
  }
  const strike = parsePrice(strikeText);
  if (strike.isZero()) throw new RangeError("a strike must be above zero");
  const symbol = `${underlying} ${expiry} ${strike.toFixed()} ${right}`;
  return { kind: "option", symbol, underlying, expiry, strike, right: right === "C" ? "call" : "put" };
});
