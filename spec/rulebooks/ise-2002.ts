import { ISE_2002_PILOT } from "./ise-2002-pilot";
import { defineRulebook, fixed } from "./rulebook";

export const ISE_2002 = defineRulebook({
  id: "ise-2002",
  title: "ISE, from October 2002",
  sources: "ISE circulars 2002-14 and 2002-17",
  amends: ISE_2002_PILOT,
  repeals: ["ise-722-b-5-pilot-crossing", "ise-716-d-3-cut-off"],
  adds: [],
  periods: { facilitationMs: fixed(10_000) },
});
