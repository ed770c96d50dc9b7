#!/usr/bin/env python3
"""A price-time book that speaks the legspec protocol: legspec run --exec "python3 starter.py"

It takes limit orders in single series, and cancels them. docs/tutorial.md shows how to grow it.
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


def accepted(order):
    return {"type": "accepted", "id": order["id"]}


def rejected(request, reason):
    return {"type": "rejected", "id": request["id"], "reason": reason}


def cancelled(order, reason):
    return {"type": "cancelled", "id": order["id"], "quantity": order["open"], "reason": reason}


class Exchange:
    def __init__(self):
        self.resting = []  # oldest first
        self.used_ids = set()
        self.matches = 0

    def order(self, request):
        order = {
            "id": request["id"],
            "member": request["member"],
            "role": request.get("role", "agency" if request["capacity"] == "customer" else "principal"),
            "side": request["side"],
            "series": series_of(request["instrument"]),
            "price": Decimal(request["price"]),  # never a float
            "open": request["quantity"],
        }
        reason = self.fault_in(order)
        if reason:
            return [rejected(request, reason)]
        self.used_ids.add(order["id"])
        events = [accepted(order)] + self.trade(order)
        if order["open"] and request.get("timeInForce") == "ioc":
            events.append(cancelled(order, "unfilled"))
        elif order["open"]:
            self.resting.append(order)
        return events

    def cancel(self, request):
        for order in self.resting:
            if order["id"] == request["id"]:
                self.resting.remove(order)
                return [cancelled(order, "requested")]
        return [rejected(request, "unknown-order")]

    def fault_in(self, order):
        if order["id"] in self.used_ids:
            return "duplicate-id"
        if order["series"] is None:
            return "not-an-option"
        if order["price"] <= 0:
            return "price-not-positive"
        if order["price"] % Decimal("0.05" if order["price"] < 3 else "0.10"):
            return "off-increment"
        if order["role"] != "agency" and self.meets_own_client(order):
            return "not-exposed"
        return None

    def meets_own_client(self, taker):
        """Rule 717(d) allows that only after a second's exposure, and here no time passes."""
        left = taker["open"]
        for maker in self.makers_for(taker):
            if left > 0 and maker["role"] == "agency" and maker["member"] == taker["member"]:
                return True
            left -= maker["open"]
        return False

    def makers_for(self, taker):
        """The resting orders within the taker's limit, best first. The sort is stable, so time breaks a tie."""
        sign = 1 if taker["side"] == "buy" else -1
        contra = [o for o in self.resting if o["series"] == taker["series"] and o["side"] != taker["side"]]
        reachable = [o for o in contra if sign * o["price"] <= sign * taker["price"]]
        return sorted(reachable, key=lambda o: sign * o["price"])

    def trade(self, taker):
        events = []
        for maker in self.makers_for(taker):
            quantity = min(taker["open"], maker["open"])
            if not quantity:
                break
            self.matches += 1
            fill = {"quantity": quantity, "price": f"{maker['price']:f}", "match": str(self.matches)}
            for party in (taker, maker):
                party["open"] -= quantity
                events.append({"type": "fill", "id": party["id"], "side": party["side"], **fill})
        self.resting = [o for o in self.resting if o["open"]]
        return events


def main():
    exchange = Exchange()
    for line in sys.stdin.buffer:
        seq = None
        try:
            request = json.loads(line)
            seq, kind = request["seq"], request["type"]
            if kind == "hello":
                reply = HELLO
            elif kind == "reset" and request.get("settings", {}) in ({}, {"allocation": "time"}):
                exchange = Exchange()
                reply = {"events": []}
            elif kind == "order" and "instrument" in request and "price" in request:
                reply = {"events": exchange.order(request)}
            elif kind == "cancel":
                reply = {"events": exchange.cancel(request)}
            else:
                reply = {"unsupported": f"the starter cannot do this {kind}"}
        except (ArithmeticError, KeyError, TypeError, ValueError) as error:
            reply = {"error": repr(error)}
        # Only replies go to stdout, one a line and flushed. A log belongs on stderr.
        print(json.dumps({"seq": seq, **reply}), flush=True)


if __name__ == "__main__":
    main()
