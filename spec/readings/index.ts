import { AUCTION_READINGS } from "./auctions";
import { DEFINITION_READINGS } from "./definitions";
import { MATCHING_READINGS } from "./matching";
import { PROTECTION_READINGS } from "./protections";
import type { Reading } from "./reading";

export const READINGS: readonly Reading[] = [
  ...DEFINITION_READINGS,
  ...MATCHING_READINGS,
  ...PROTECTION_READINGS,
  ...AUCTION_READINGS,
];
