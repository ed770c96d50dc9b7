#!/usr/bin/env bash
# Judges QuickFIX's example exchange. The arguments go to `legspec run`.
# Needs the Debian packages libquickfix-doc, libquickfix-dev and iproute2.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
packed=/usr/share/doc/libquickfix-doc/examples/ordermatch/.libs/ordermatch.gz

fail() {
  echo "ordermatch.sh: $1" >&2
  exit 2
}

[ -f "$packed" ] || fail "ordermatch is missing: apt-get install libquickfix-doc libquickfix-dev iproute2"

# ordermatch listens on every interface, so it runs only where loopback is the only one.
if [ "${1-}" != --isolated ]; then
  unshare -rn true || fail "cannot make a network namespace, and ordermatch must not run outside one"
  exec unshare -rn "$0" --isolated "$@"
fi
shift
[ -z "$(ip -o link show up)" ] || fail "this is not a fresh network namespace"
ip link set lo up

work=$(mktemp -d)
trap 'kill "${engine-}" 2>/dev/null || true; rm -rf "$work"' EXIT
zcat "$packed" >"$work/ordermatch"
chmod +x "$work/ordermatch"
cat >"$work/settings" <<SETTINGS
[DEFAULT]
ConnectionType=acceptor
SocketAcceptPort=5002
SocketNodelay=Y
FileStorePath=$work
StartTime=00:00:00
EndTime=00:00:00
DataDictionary=$(cd "$root" && node -p 'require.resolve("jspurefix/data/FIX42.xml")')
[SESSION]
BeginString=FIX.4.2
SenderCompID=ORDERMATCH
TargetCompID=LEGSPEC
SETTINGS

# It spins once its input ends, so it reads a pipe that it also holds open for writing.
mkfifo "$work/input"
"$work/ordermatch" "$work/settings" <>"$work/input" >"$work/log" 2>&1 &
engine=$!
until [ -n "$(ss -Hltn 'sport = 5002')" ]; do
  kill -0 "$engine" 2>/dev/null || fail "ordermatch did not start: $(cat "$work/log")"
  sleep 0.05
done

node "$root/dist/conformance/cli/main.js" run --fix "$here/ordermatch.fix.json" "$@"
