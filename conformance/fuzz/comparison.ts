import { isClauseId, type ClauseId } from "../../spec/clauses/catalogue";
import type { Event } from "../../spec/protocol/replies";
import type { Command } from "../../spec/protocol/requests";
import type { Mismatch } from "../runner/playing/closed-world";
import { eventTable, same } from "../runner/playing/tables";
import type { Table } from "../runner/result";

export interface Difference {
  readonly mismatch: Mismatch;
  /** Those that the reference names for the orders that fared otherwise. */
  readonly clauses: readonly ClauseId[];
  /** Whether the rules leave the outcome open, so that only the laws may judge it. */
  readonly open: boolean;
}

/** The clauses under which orders that were resting trade, once a request has made that possible. */
const SET_OFF: readonly string[] = ["complex-legging-later", "complex-unblocked"] satisfies ClauseId[];

/** Compares an engine's answers in one flow with the reference's, in all that is not the engine's to choose. */
export class Comparison {
  private readonly allOrNone = new Set<string>();

  compare(command: Command, reference: readonly Event[], engine: readonly Event[]): Difference | undefined {
    const [expected, actual] = [tableOf(reference), tableOf(engine)];
    const difference = same(expected, actual)
      ? undefined
      : this.differenceOf(reference, engine, expected, actual);
    if (command.type === "order" && command.allOrNone) this.allOrNone.add(command.id);
    return difference;
  }

  private differenceOf(
    reference: readonly Event[],
    engine: readonly Event[],
    expected: Table,
    actual: Table,
  ): Difference {
    const rowsOf = (table: Table, id: string): Table => table.filter(([order]) => order === id);
    const disputed = reference.filter(({ id }) => !same(rowsOf(expected, id), rowsOf(actual, id)));
    return {
      mismatch: {
        message: "the engine differs from the reference where the rules leave no choice",
        expected,
        actual,
      },
      clauses: disputed.flatMap(({ clause = "" }) => (isClauseId(clause) ? [clause] : [])),
      // The laws judge admission both ways, and know where an engine may either refuse or accept.
      open: rejects(reference) !== rejects(engine) || reference.some((event) => this.isSetOff(event)),
    };
  }

  /** One request can free several resting orders at once, and no rule says which kind goes first. */
  private isSetOff({ type, id, clause = "" }: Event): boolean {
    return type === "fill" && (SET_OFF.includes(clause) || this.allOrNone.has(id));
  }
}

/** Several grounds for a rejection may hold at once. The laws check that the one given does. */
export function withoutReasons(events: readonly Event[]): Event[] {
  return events.map((event) => (event.type === "rejected" ? { ...event, reason: "other" } : event));
}

function rejects(events: readonly Event[]): boolean {
  return events.some(({ type }) => type === "rejected");
}

function tableOf(events: readonly Event[]): Table {
  const outcomes = events.filter((event) => event.type !== "accepted");
  return eventTable(
    outcomes.map((event) => (event.type === "rejected" ? { ...event, reason: undefined } : event)),
  );
}
