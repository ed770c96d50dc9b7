import { ACCOUNTS, ANSWERS, BALANCE } from "./accounting";
import type { LawText } from "./law";

export const LAWS: readonly LawText[] = [...ANSWERS, ...ACCOUNTS, BALANCE];
