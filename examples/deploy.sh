#!/usr/bin/env bash
# Gives a shell script flags, validated arguments and --help. argform must be on the PATH.
# Try: examples/deploy.sh --port 80 db a.txt b.txt
set -eu

# This sets $port, $verbose, $mode, $host and the array $files, or ends the script with an error.
eval "$(argform --script deploy -- '
  # Copy builds to a host.
  -p --port:ui16=8080     # Port to use.
  -v --verbose:b          # Say more.
  --mode:s(fast|safe)=safe
  host:s                  # Where to.
  files:[]..s
' "$@" || echo exit 1)"

if [ "$verbose" = true ]; then echo "mode: $mode"; fi
for file in "${files[@]}"; do
  printf 'copy %s to %s:%d\n' "$file" "$host" "$port"
done
