#!/usr/bin/env bash
# Runs a command beside a throw-away PostgreSQL server on loopback, whose address is in TEST_DATABASE_URL.
set -euo pipefail

fail() {
  echo "with-postgres: $*" >&2
  exit 1
}

[ $# -gt 0 ] || fail "name a command, as in: scripts/with-postgres.sh npm test"

# Debian keeps the server's programs off the PATH.
initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
[ -x "$initdb" ] || fail "PostgreSQL is not installed. On Debian: apt-get install postgresql"
programs=$(dirname "$initdb")

folder=$(mktemp -d /tmp/golchin-postgres.XXXXXX)

# PostgreSQL refuses to run as root, and its own user may not be able to enter the checkout.
server() {
  local program=("$programs/$1" "${@:2}")
  if [ "$(id -u)" = 0 ]; then program=(runuser -u postgres -- "${program[@]}"); fi
  (cd "$folder" && "${program[@]}" >>"$folder/control.log" 2>&1)
}

clean_up() {
  if [ -f "$folder/data/postmaster.pid" ]; then server pg_ctl stop -D data -m immediate || true; fi
  rm -rf "$folder"
}
trap clean_up EXIT

if [ "$(id -u)" = 0 ]; then chown postgres "$folder"; fi
server initdb -D data -U postgres --auth=trust --encoding=UTF8 --locale=C --no-sync ||
  fail "initdb failed: $(cat "$folder/control.log")"

free_port() {
  node -e 'const probe = net.createServer().listen(0, "127.0.0.1", () => {
    process.stdout.write(String(probe.address().port));
    probe.close();
  })'
}

start() {
  port=$(free_port)
  server pg_ctl start -D data -w -l server.log -o "-h 127.0.0.1 -p $port -k '' -c max_connections=200"
}
# Another program may take the port between the probe and the start.
start || start || fail "PostgreSQL did not start: $(cat "$folder/server.log")"

# Bash handles a signal at once only while it waits for a background job.
TEST_DATABASE_URL="postgres://postgres@127.0.0.1:$port/postgres" "$@" <&0 &
job=$!
trap 'kill "$job" 2>/dev/null || true' HUP INT TERM
while kill -0 "$job" 2>/dev/null; do wait "$job" || true; done
wait "$job"
