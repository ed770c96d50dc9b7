export const EXIT = {
  /** Nothing failed, and something was judged. */
  passed: 0,
  failed: 1,
  notJudged: 2,
} as const;
