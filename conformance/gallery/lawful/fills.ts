import type { Event } from "../../../spec/protocol/replies";
import { retelling, retellingFills, type Fill } from "../twists";

/** Reports each fill as one unit and the rest, under the same match. */
export const CUT_FILLS = retellingFills((fill) => cut(fill));

/** Reports each trade between two parties as two executions. */
export const CUT_MATCHES = retelling((events) => {
  const fills = events.filter((event) => event.type === "fill");
  return events.flatMap<Event>((event) => {
    if (event.type !== "fill" || fills.filter(({ match }) => match === event.match).length !== 2)
      return event;
    return cut(event).map((part, at) => ({ ...part, match: `${event.match}.${at}` }));
  });
});

/** Reports as one fill all that an id trades in a row at one price, and so joins the matches that they were in. */
export const MERGED_FILLS = retelling((events) => {
  const merged = events.map((event) => ({ ...event }));
  const fills = merged.filter((event) => event.type === "fill");
  const latest = new Map<string, Fill>();
  return merged.filter((event) => {
    if (event.type !== "fill") return true;
    const earlier = latest.get(event.id);
    if (earlier?.price !== event.price || earlier.side !== event.side) return latest.set(event.id, event);
    const { match } = event;
    for (const fill of fills) if (fill.match === match) fill.match = earlier.match;
    earlier.quantity += event.quantity;
    earlier.legs &&= [...earlier.legs, ...(event.legs ?? [])];
    return false;
  });
});

function cut(fill: Fill): Fill[] {
  const { quantity, legs } = fill;
  // A leg that spans levels may not divide into units.
  if (quantity === 1 || new Set(legs?.map((leg) => leg.instrument)).size < (legs?.length ?? 0)) return [fill];
  return [1, quantity - 1].map((units) => ({
    ...fill,
    quantity: units,
    legs: legs?.map((leg) => ({ ...leg, quantity: (leg.quantity / quantity) * units })),
  }));
}
