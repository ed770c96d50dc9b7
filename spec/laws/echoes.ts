import type { EventsReply } from "../protocol/replies";
import type { Request } from "../protocol/requests";
import { ACCOUNTS, ANSWERS } from "./accounting";
import { ADMISSION } from "./admission";
import type { Breach } from "./breach";
import { CANCELS } from "./cancels";
import { ERRORS } from "./errors";
import { PROGRESS } from "./progress";

/** After a breach of one of these, the engine and the ledger may disagree on what is open of an id. */
const LOSING = new Set([...ERRORS, ...ANSWERS, ...ADMISSION, ...ACCOUNTS, ...CANCELS].map((law) => law.id));
/** These find a state, which every later reply would show again. */
const STANDING = new Set(PROGRESS.map((law) => law.id));

/** Tells a new fault from the consequence of one that was found before. */
export class Echoes {
  private readonly named = new Set<string>();
  private readonly lost = new Set<string>();

  /** Also remembers the breach. */
  repeats({ law, ids }: Breach): boolean {
    const known = STANDING.has(law) ? this.named : this.lost;
    if (ids.some((id) => known.has(id))) return true;
    for (const id of ids) {
      this.named.add(id);
      if (LOSING.has(law)) this.lost.add(id);
    }
    return false;
  }

  /** A quote may keep one id all day, and each new one starts with a clean record. */
  renew(request: Request, { events }: EventsReply): void {
    if (request.type !== "quote" || !this.named.has(request.id)) return;
    if (!events.some(({ type, id }) => type === "accepted" && id === request.id)) return;
    this.named.delete(request.id);
    this.lost.delete(request.id);
  }
}
