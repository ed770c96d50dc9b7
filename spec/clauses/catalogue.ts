import { ALLOCATION } from "./allocation";
import { AUCTIONS } from "./auctions";
import type { ClauseText } from "./clause";
import { COMPLEX_BOOK } from "./complex-book";
import { DEFINITIONS } from "./definitions";
import { EXPOSURE } from "./exposure";
import { MARKET_MAKERS } from "./market-makers";
import { ORDERS } from "./orders";
import { PCX } from "./pcx";
import { PROTECTIONS } from "./protections";
import { REGULAR_BOOK } from "./regular-book";
import { STOCK_OPTION } from "./stock-option";

const TOPICS = {
  "Orders and phases": ORDERS,
  "The regular book": REGULAR_BOOK,
  Definitions: DEFINITIONS,
  "Stock-option orders": STOCK_OPTION,
  "The complex book": COMPLEX_BOOK,
  Allocation: ALLOCATION,
  "Market makers": MARKET_MAKERS,
  Exposure: EXPOSURE,
  Auctions: AUCTIONS,
  Protections: PROTECTIONS,
  "PCX's Complex Trading Engine": PCX,
};

type KeysOfEach<Each> = Each extends unknown ? keyof Each : never;

/** Stable: features, reports and known-failure lists cite it. */
export type ClauseId = KeysOfEach<(typeof TOPICS)[keyof typeof TOPICS]>;

export interface Clause extends ClauseText {
  readonly id: ClauseId;
  readonly topic: string;
}

export const CLAUSES: readonly Clause[] = Object.entries(TOPICS).flatMap(([topic, texts]) =>
  Object.entries<ClauseText>(texts).map(([id, text]) => ({ id: id as ClauseId, topic, ...text })),
);

const BY_ID = Object.fromEntries(CLAUSES.map((clause) => [clause.id, clause])) as Record<ClauseId, Clause>;

export function clauseOf(id: ClauseId): Clause {
  return BY_ID[id];
}

export function isClauseId(text: string): text is ClauseId {
  return Object.hasOwn(BY_ID, text);
}

/** The ids of a whole topic, for a rulebook that holds all of it. */
export function idsOf<Id extends ClauseId>(topic: Readonly<Record<Id, ClauseText>>): Id[] {
  return Object.keys(topic) as Id[];
}
