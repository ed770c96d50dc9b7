import { test } from "node:test";
import { assertFaults, NODEJS_ORDER_BOOK } from "./testing/engines";

test("each fault of nodejs-order-book is found under its clause, and nothing else fails", async () => {
  assertFaults(NODEJS_ORDER_BOOK, await NODEJS_ORDER_BOOK.judge());
});
