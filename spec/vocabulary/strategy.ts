import { parseInstrument, type Instrument, type Option } from "./instrument";
import { formatPrice, parsePrice, type Price } from "./price";
import { opposite, type Side } from "./side";

/** A leg as its sender wrote it. */
export interface WrittenLeg {
  readonly instrument: string;
  readonly side: Side;
  readonly ratio: number;
  readonly price?: string | undefined;
}

export interface Leg<Of extends Instrument = Instrument> {
  readonly instrument: Of;
  /** What a buyer of the strategy does in this leg. */
  readonly side: Side;
  readonly ratio: number;
  /** The price at which a non-option leg is to be filled. It is part of the strategy's identity. */
  readonly price: Price | undefined;
}

/** The one form of a strategy: legs in the order of their symbols, the first of them bought. */
export interface Strategy {
  readonly key: string;
  readonly legs: readonly Leg[];
}

export interface Canonical {
  readonly strategy: Strategy;
  /** Whether the sender wrote the mirror image, so that sides are swapped and net prices negated. */
  readonly mirrored: boolean;
}

export function canonicalStrategy(written: readonly WrittenLeg[]): Canonical {
  const sorted = written.map(parseLeg).sort((a, b) => (a.instrument.symbol < b.instrument.symbol ? -1 : 1));
  const mirrored = sorted[0]?.side === "sell";
  const legs = mirrored ? sorted.map((leg) => ({ ...leg, side: opposite(leg.side) })) : sorted;
  return { strategy: { key: legs.map(legKey).join("\n"), legs }, mirrored };
}

function parseLeg({ instrument, side, ratio, price }: WrittenLeg): Leg {
  return {
    instrument: parseInstrument(instrument),
    side,
    ratio,
    price: price === undefined ? undefined : parsePrice(price),
  };
}

function legKey({ instrument, side, ratio, price }: Leg): string {
  return `${side} ${ratio} ${instrument.symbol}${price ? ` at ${formatPrice(price)}` : ""}`;
}

export function isOptionLeg(leg: Leg): leg is Leg<Option> {
  return leg.instrument.kind === "option";
}

/** The side on which a leg trades, for a party on the given side of the strategy. */
export function legSide(leg: Pick<Leg, "side">, strategySide: Side): Side {
  return strategySide === "buy" ? leg.side : opposite(leg.side);
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
