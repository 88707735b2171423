#!/usr/bin/env bash
# Fails when the schema has changes that no migration makes. Takes a project folder, by default this one.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
project=${1:-$checkout}
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R "$project"/{package.json,src,drizzle} "$copy"
ln -s "$checkout/node_modules" "$copy"

# drizzle-kit exits with 0 even when it cannot read the schema, so only its own words count as a pass.
output=$(cd "$copy" && npm run --silent migration 2>&1 </dev/null) || true
if [[ $output == *"No schema changes"* ]]; then
  echo "The migrations match the schema."
  exit
fi

{
  echo "The migrations do not match the schema. Run: npm run migration"
  diff -rNu --exclude=meta "$project/drizzle" "$copy/drizzle" && echo "$output"
} >&2
exit 1
