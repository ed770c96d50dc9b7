#!/usr/bin/env python3
"""A price-time book that speaks the legspec protocol: legspec run --exec "python3 starter.py"

It lets one rule go unchecked, which docs/tutorial.md finds and fixes.
"""

import json
import sys
from decimal import Decimal

HELLO = {
    "protocol": 1,
    "engine": {"name": "starter", "version": "1"},
    "rulebooks": ["ise-2018"],
    "capabilities": ["order", "cancel", "day", "gtc", "ioc"],
}


def series_of(instrument):
    """An option's name by value, since 50 and 50.00 are one strike. None for a stock or a future."""
    parts = instrument.split()
    if len(parts) != 4 or parts[3] not in ("C", "P"):
        return None
    return (parts[0], parts[1], Decimal(parts[2]), parts[3])


def rejected(order_id, reason):
    return [{"type": "rejected", "id": order_id, "reason": reason}]


def cancelled(order, reason):
    return [{"type": "cancelled", "id": order["id"], "quantity": order["open"], "reason": reason}]


class Exchange:
    def __init__(self):
        self.resting = []  # oldest first
        self.used_ids = set()
        self.matches = 0

    def order(self, request):
        order = {
            "id": request["id"],
            "side": request["side"],
            "series": series_of(request["instrument"]),
            "price": Decimal(request["price"]),  # never a float
            "open": request["quantity"],
        }
        reason = self.fault_in(order)
        if reason:
            return rejected(order["id"], reason)
        self.used_ids.add(order["id"])
        events = [{"type": "accepted", "id": order["id"]}] + self.trade(order)
        if order["open"] and request.get("timeInForce") == "ioc":
            events += cancelled(order, "unfilled")
        elif order["open"]:
            self.resting.append(order)
        return events

    def fault_in(self, order):
        if order["series"] is None:
            return "not-an-option"
        if order["price"] <= 0:
            return "price-not-positive"
        if order["price"] % Decimal("0.05" if order["price"] < 3 else "0.10"):
            return "off-increment"
        return None

    def trade(self, taker):
        sign = 1 if taker["side"] == "buy" else -1
        makers = [o for o in self.resting if o["series"] == taker["series"] and o["side"] != taker["side"]]
        events = []
        # The sort is stable, so time decides within a price.
        for maker in sorted(makers, key=lambda o: sign * o["price"]):
            if not taker["open"] or sign * maker["price"] > sign * taker["price"]:
                break
            quantity = min(taker["open"], maker["open"])
            self.matches += 1
            fill = {"type": "fill", "quantity": quantity, "price": f"{maker['price']:f}", "match": str(self.matches)}
            for party in (taker, maker):
                party["open"] -= quantity
                events.append({**fill, "id": party["id"], "side": party["side"]})
        self.resting = [o for o in self.resting if o["open"]]
        return events

    def cancel(self, request):
        for order in self.resting:
            if order["id"] == request["id"]:
                self.resting.remove(order)
                return cancelled(order, "requested")
        return rejected(request["id"], "unknown-order")


def main():
    exchange = Exchange()
    for line in sys.stdin.buffer:
        request = json.loads(line)
        kind = request["type"]
        if kind == "hello":
            reply = HELLO
        elif kind == "reset" and request.get("settings", {}) in ({}, {"allocation": "time"}):
            exchange = Exchange()
            reply = {"events": []}
        elif kind == "order":
            reply = {"events": exchange.order(request)}
        elif kind == "cancel":
            reply = {"events": exchange.cancel(request)}
        else:
            reply = {"unsupported": f"the starter cannot do this {kind}"}
        # Only replies go to stdout, one a line and flushed. A log belongs on stderr.
        print(json.dumps({"seq": request["seq"], **reply}), flush=True)


if __name__ == "__main__":
    main()
