import { parseRequest } from "../protocol/parse";
import type { Request } from "../protocol/requests";
import { settingOutOfBounds } from "../rulebooks/bounds";
import type { Rulebook } from "../rulebooks/rulebook";
import { found, type Law } from "./law";

/** A request, and the error that it was answered with, if it was. */
export interface Outcome {
  readonly rulebook: Rulebook;
  readonly request: Request;
  readonly error: string | undefined;
}

export const ERRORS: readonly Law<Outcome>[] = [
  {
    id: "settings-within-bounds",
    clauses: [
      "ise-722.07-settings",
      "ise-716.02-facilitation-period",
      "ise-716.02-block-period",
      "ise-716-e-solicitation",
      "ise-723-pim",
      "ise-717-d-principal",
      "ise-722-b-3-iii-price-improvement",
    ],
    statement: "A setting outside the rule's own bounds is an error.",
    check({ rulebook, request, error }) {
      if (request.type !== "reset" || error !== undefined) return undefined;
      const broken = settingOutOfBounds(rulebook, request.settings);
      return broken && found([], `the reset is accepted, but ${broken.message}`, broken.clause);
    },
  },
  {
    id: "no-error-without-cause",
    clauses: ["order-accounting"],
    statement: "Any other well-formed request that acts is answered with events, never with an error.",
    check({ rulebook, request, error }) {
      if (error === undefined || request.type === "view" || request.type === "notices") return undefined;
      // A scenario may send a malformed request on purpose.
      if ("error" in parseRequest(request)) return undefined;
      if (request.type === "reset" && settingOutOfBounds(rulebook, request.settings)) return undefined;
      const message = `a well-formed "${request.type}" is answered with the error ${JSON.stringify(error.slice(0, 200))}`;
      return found("id" in request ? [request.id] : [], message);
    },
  },
];
