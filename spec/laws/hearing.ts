import type { ClauseId } from "../clauses/catalogue";
import type { EventsReply } from "../protocol/replies";
import type { Request } from "../protocol/requests";
import { ACCOUNTS, ANSWERS, BALANCE } from "./accounting";
import { ADMISSION } from "./admission";
import { ALLOCATION, sharingsIn } from "./allocation";
import { AUCTIONS, endingOf } from "./auctions";
import { CANCELS } from "./cancels";
import { EARLIER_STRATEGY_FIRST, PROTECTIONS_IN_ANY_ORDER, SURVIVORS } from "./cascades";
import { FILLS } from "./fills";
import type { Law } from "./law";
import { causesAtRest, causesInRequest, causesInTurn, isTurnedAway, type Cause } from "./ledger/causes";
import { hasOneTaker } from "./ledger/certainty";
import { immediacyClause } from "./ledger/interest";
import type { Ledger } from "./ledger/ledger";
import { cancelOf, executionsOf, stepOf, type Step } from "./ledger/step";
import { takeIn } from "./ledger/take-in";
import { turnsOf, type Turn } from "./ledger/turns";
import { LEG_PRICES, pricedIn } from "./leg-prices";
import { MEETINGS } from "./meetings";
import { NOTICES, noticesDueFor } from "./notices";
import { PRIORITY, takingOf, turnsOnAllOrNone } from "./priority";
import { PROGRESS } from "./progress";
import { dueTo, type Due } from "./terms/due";
import { exposureClause, isUnexposedTo } from "./terms/exposure";
import { groundsFor } from "./terms/request-grounds";
import { countTowardsThresholds, dueUntilTripped } from "./terms/thresholds";
import { VIEWS } from "./views";

/** Puts a subject to some laws. `premises` are other clauses that a breach of them would hang on. */
export type Judge = <Subject>(
  laws: readonly Law<Subject>[],
  subject: Subject,
  premises?: readonly ClauseId[],
) => void;

/** Takes one reply into the ledger, and puts each part of it to the laws as the ledger reaches it. */
export function hear(ledger: Ledger, request: Request, reply: EventsReply, judge: Judge): void {
  const { events, view, notices } = reply;
  const step = stepOf(ledger, request, events);
  judge(ANSWERS, step);
  judge(ADMISSION, { grounds: groundsFor(step), ...step });
  if (request.type === "view" && view) judge(VIEWS, { ledger, form: ledger.formOf(request), view });
  if (request.type === "notices") {
    const owed = ledger.owed.splice(0);
    if (notices) judge(NOTICES, { told: notices, owed });
  }
  for (const notice of noticesDueFor(step)) ledger.owed.push(notice);

  const causes = new Map<string, Cause>();
  /** Notes why these ids may be cancelled, and removes those that were, once they have no trades to come. */
  const cancel = (given: readonly Cause[]): void => {
    for (const cause of given) {
      causes.set(cause.id, cause);
      if (cause.required && cancelOf(step, cause.id)?.quantity === ledger.openOf(cause.id))
        ledger.finish(cause.id);
    }
  };

  const requested = causesInRequest(step);
  const entrances = takeIn(step);
  judge(ACCOUNTS, step);
  const executions = executionsOf(step);
  const trades = executions.flat();
  for (const trade of trades) judge(FILLS, { ledger, ...trade });
  for (const execution of executions) judge([BALANCE], execution);
  cancel(requested);

  const end = ledger.now;
  const turns = turnsOf(step, entrances, executions);
  for (const turn of turns) {
    ledger.now = turn.at;
    const turnedAway = isTurnedAway(step, turn);
    const due = turnedAway ? undefined : judgeTurn(step, turn, judge);
    book(turn);
    cancel(
      turnedAway
        ? [{ id: turn.taker.id, clause: exposureClause(turn.taker), required: true }]
        : causesInTurn(turn, due),
    );
    ledger.now = end;
    cancel(countTowardsThresholds(turn));
  }

  cancel(causesAtRest(step, turns).filter(({ id }) => !causes.has(id)));
  const counted = new Set(trades.map(({ party }) => ledger.windowFor(party)));
  judge(CANCELS, { causes, counted, ...step });
  for (const { type, id } of step.events) {
    const interest = type === "cancelled" ? ledger.live.get(id) : undefined;
    // Only a trip removes a quote unasked, and a trip empties the window.
    if (interest && !requested.some((cause) => cause.id === id)) ledger.windowFor(interest)?.empty();
    if (interest) ledger.finish(id);
  }

  // At the opening, what is left may have come after what traded.
  const opening = request.type === "phase";
  for (const turn of turns.filter(hasOneTaker)) {
    if (!opening && (!turn.certain || !turn.entering)) judge(SURVIVORS, turn);
    for (const priced of turn.certain ? [] : pricedIn(turn, opening ? "opened" : "after"))
      judge(LEG_PRICES, priced, opening ? ["phase-opening"] : []);
  }

  if (ledger.phase !== "open") return;
  const books = new Set([...ledger.changed].flatMap((changed) => [changed, ...changed.holders]));
  for (const each of books) judge(PROGRESS, { ledger, book: each });
  ledger.changed.clear();
}

/** Returns what the taker was due, if that is known. */
function judgeTurn(step: Step, turn: Turn, judge: Judge): Due | undefined {
  const { ledger, taker, auction, entering, waited, certain } = turn;
  if (turn.executions.length > 0) judge(MEETINGS, turn);
  if (!certain) judge([PROTECTIONS_IN_ANY_ORDER], turn);
  for (const priced of certain ? pricedIn(turn, "before") : []) judge(LEG_PRICES, priced);
  if (auction)
    judge(AUCTIONS, endingOf(step, turn, auction), taker.book.strategy ? ["ise-716-d-complex"] : []);
  if (auction || !certain) return undefined;

  const pulled = taker.kind === "quote" && cancelOf(step, taker.id);
  const due = pulled ? dueUntilTripped(turn) : dueTo(ledger, taker, entering);
  if (!due) return undefined;
  if (due.takes.length === 0 && turn.executions.length === 0) return due;
  const premises: ClauseId[] = waited ? [waited] : [];
  if (pulled) premises.push("ise-722.04-counting");
  if (turn.queued) premises.push("complex-legging-turns");
  const runs = due.takes.filter((take) => take.source === "legs").length;
  if (due.spansLevels || (runs > 1 && turn.makers.length > 0)) premises.push("complex-legging-depth");
  const taking = takingOf(turn, due);
  if (turnsOnAllOrNone(taking)) premises.push("order-all-or-none-resting");
  judge(PRIORITY, taking, premises);
  for (const sharing of sharingsIn(taking)) judge(ALLOCATION, sharing, premises);
  judge([EARLIER_STRATEGY_FIRST], turn);
  return due;
}

function book({ ledger, taker, executions, entering, auction }: Turn): void {
  for (const { party, quantity } of executions.flat()) {
    if (isUnexposedTo(ledger, taker, party)) party.crossedEarly += quantity;
    ledger.reduce(party, quantity);
  }
  if (entering && !auction && !immediacyClause(taker)) ledger.rest(taker);
}
