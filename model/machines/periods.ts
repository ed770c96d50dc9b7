import { setup } from "xstate";

export interface PeriodInput {
  readonly periodMs: number;
  /** The pilot's facilitation only: how long before the end an improving order must come. */
  readonly cutOffMs?: number | undefined;
}

export type PeriodEvent = { type: "cancel" } | { type: "stopTrading" };

const timed = setup({
  types: { context: {} as PeriodInput, input: {} as PeriodInput, events: {} as PeriodEvent },
  guards: { hasCutOff: ({ context }) => context.cutOffMs !== undefined },
  delays: {
    period: ({ context }) => context.periodMs,
    // An order that comes exactly at the cut-off is in time, so the first late moment is a millisecond on.
    cutOff: ({ context }) => context.periodMs - (context.cutOffMs ?? 0) + 1,
  },
});

const context = ({ input }: { input: PeriodInput }): PeriodInput => input;
const ends = { ended: { type: "final" }, cancelled: { type: "final" } } as const;
const uncancellable = { after: { period: "ended" }, on: { stopTrading: "cancelled" } } as const;
const cancellable = { ...uncancellable, on: { ...uncancellable.on, cancel: "cancelled" } } as const;

/** ISE Rule 716(d). */
export const facilitationMachine = timed.createMachine({
  id: "facilitation",
  context,
  initial: "running",
  states: {
    running: {
      ...cancellable,
      initial: "improvable",
      states: {
        improvable: { after: { cutOff: { guard: "hasCutOff", target: "pastCutOff" } } },
        pastCutOff: { tags: "pastCutOff" },
      },
    },
    ...ends,
  },
});

/** ISE Rule 716(c). */
export const blockMachine = timed.createMachine({
  id: "block",
  context,
  initial: "running",
  states: { running: cancellable, ...ends },
});

/** ISE Rule 716(e). */
export const solicitationMachine = timed.createMachine({
  id: "solicitation",
  context,
  initial: "running",
  states: { running: cancellable, ...ends },
});

/** ISE Rule 723. */
export const pimMachine = timed.createMachine({
  id: "pim",
  context,
  initial: "running",
  states: { running: uncancellable, ...ends },
});

/** ISE Rule 722(b)(3)(iii). */
export const priceImprovementMachine = timed.createMachine({
  id: "priceImprovement",
  context,
  initial: "running",
  states: { running: cancellable, ...ends },
});

/** ISE Rule 717(d) and (e). Nothing stops it: it only measures how long an agency order has been shown. */
export const exposureMachine = timed.createMachine({
  id: "exposure",
  context,
  initial: "running",
  states: { running: { after: { period: "ended" } }, ended: ends.ended },
});
