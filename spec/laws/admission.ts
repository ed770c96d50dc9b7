import type { ClauseId } from "../clauses/catalogue";
import type { Request } from "../protocol/requests";
import { REJECT_REASONS } from "../protocol/reasons";
import { found, name, type Law } from "./law";
import { isRouted, type Step } from "./ledger/step";
import { MECHANISMS } from "./terms/auction-grounds";
import { sendsToFloor, TYPE_CLAUSES } from "./terms/definition";
import type { Ground } from "./terms/grounds";

/** A request, with the reasons to reject that bear on it. */
export interface Admission extends Step {
  readonly grounds: readonly Ground[];
}

/** The clauses under which a request can be refused. */
const BARS: readonly ClauseId[] = [
  "order-unique-id",
  "order-cancel",
  "order-replace",
  "order-all-or-none-immediate",
  "order-not-offered",
  "phase-not-open",
  "phase-close",
  "regular-series",
  "regular-increments",
  "regular-quotes",
  "complex-lowest-terms",
  "complex-minimum-price",
  "ise-722-a-general",
  "ise-722-a-named-types",
  "ise-722-a-6-ratio",
  "pcx-6.91-a-named-types",
  "ise-722-a-5-stock-option",
  "ise-722-a-5-ssf-option",
  "ise-722.01-disclosure",
  "ise-722.03-appointment",
  "ise-722.03-no-improvement",
  "ise-717-f-electronic",
  "ise-716-block-size",
  "ise-716-d-2-indications",
  "ise-716-d-complex",
  "auction-responses",
  "ise-716-e-solicitation",
  "ise-723-pim",
  "ise-715-i-cross-price",
  "ise-722.07-b-butterfly",
  "ise-722.07-b-box",
  "ise-722.07-b-vertical",
  "ise-722.07-b-calendar",
  "ise-722.07-b-all-day",
  "ise-722.07-c-1-limit-price",
  "ise-722.07-c-2-size",
];

/** The further clauses that a wrong refusal can break. */
const RIGHTS: readonly ClauseId[] = [
  "order-limit",
  "order-market",
  "complex-net-price",
  ...Object.values(TYPE_CLAUSES).flatMap(({ ise, pcx }) => [ise, pcx]),
  "pcx-6.91-a-9-conversion",
  "pcx-eoc-orders",
  "ise-722-b-5-exemption",
  "ise-722.03-quotes",
  "ise-717-d-principal",
  "ise-717-e-solicited",
  ...Object.values(MECHANISMS).map(({ offered }) => offered),
  "ise-716.01-cancellation",
  "ise-722.07-b-exemptions",
];

const holds = (ground: Ground): boolean => ground.applies || (ground.permits?.() ?? false);

export const ADMISSION: readonly Law<Admission>[] = [
  {
    id: "unlawful-is-rejected",
    clauses: BARS,
    statement: "A request that a clause bars is rejected.",
    check({ ledger, answer, grounds }) {
      const ground = grounds.find((each) => each.applies);
      if (!ground || !answer || answer.type === "rejected") return undefined;
      const outOfHours = ledger.phase !== "open" && ground.reason.endsWith("-value");
      const message = `${name(answer)} is ${answer.type}, but should be rejected as ${REJECT_REASONS[ground.reason]}`;
      return found([answer], message, outOfHours ? "ise-722.07-b-all-day" : ground.clause);
    },
  },
  {
    id: "lawful-is-accepted",
    clauses: [...new Set([...RIGHTS, ...BARS])],
    statement: "A request that no clause bars is not rejected.",
    check(admission) {
      const { answer, grounds } = admission;
      if (answer?.type !== "rejected" || grounds.some(holds)) return undefined;
      const clause = grounds.find((each) => each.reason === answer.reason)?.clause ?? rightTo(admission);
      return found([answer], `${name(answer)} is lawful, but is rejected (${answer.reason})`, clause);
    },
  },
  {
    id: "reason-applies",
    clauses: ["order-accounting"],
    statement: 'The reason given for a rejection is one that applies, or "other".',
    check({ answer, grounds }) {
      if (answer?.type !== "rejected" || answer.reason === "other") return undefined;
      const reasons = [...new Set(grounds.filter(holds).map((ground) => ground.reason))];
      if (reasons.includes(answer.reason)) return undefined;
      return found(
        [answer],
        `${name(answer)} is rejected for ${answer.reason}, not for ${reasons.join(" or ")}`,
      );
    },
  },
  {
    id: "routing",
    clauses: [
      "pcx-6.91-c-1-routing",
      "pcx-6.91-c-4-legs",
      "pcx-6.91-c-4-ratio",
      "pcx-6.91.01-conversions",
      "order-limit",
    ],
    statement:
      "An order goes to the floor if, and only if, its type, its legs or its ratio keep it out of the CTE.",
    check(admission) {
      const { ledger, request, answer, proposed } = admission;
      if (!answer || answer.type === "rejected" || !proposed[0]) return undefined;
      const clause = sendsToFloor(ledger, proposed[0].book.strategy);
      if (isRouted(admission, answer.id)) {
        return clause ? undefined : found([answer], `${name(answer)} is routed, but belongs on the book`);
      }
      return clause && request.type === "order"
        ? found([answer], `${name(answer)} should be routed to the EOC`, clause)
        : undefined;
    },
  },
];

/** The clause that entitles a member to make this request. */
function rightTo({ ledger, request, proposed: [first], grounds }: Admission): ClauseId {
  const complex = first?.book.strategy;
  switch (request.type) {
    case "order": {
      const definition = grounds.find((ground) => ground.reason === "not-a-complex-order");
      return definition?.clause ?? (first?.limit ? "order-limit" : "order-market");
    }
    case "quote":
      return complex ? "ise-722.03-quotes" : "regular-quotes";
    case "cancel": {
      const mechanism = ledger.timers.get(request.id)?.auction?.mechanism;
      return mechanism === "facilitate" ? "ise-716.01-cancellation" : "order-cancel";
    }
    case "replace":
      return first?.place === "floor" && ledger.inForce("pcx-eoc-orders")
        ? "pcx-eoc-orders"
        : "order-replace";
    default:
      return isMechanism(request.type) ? MECHANISMS[request.type].offered : "auction-responses";
  }
}

function isMechanism(type: Request["type"]): type is keyof typeof MECHANISMS {
  return type in MECHANISMS;
}
