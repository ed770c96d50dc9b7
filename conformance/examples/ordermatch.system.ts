import { test } from "node:test";
import { assertFaults, ORDERMATCH } from "./testing/engines";

test("each fault of ordermatch is found under its clause, and nothing else fails", async () => {
  assertFaults(ORDERMATCH, await ORDERMATCH.judge());
});
