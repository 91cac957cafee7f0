#!/usr/bin/env bash
# Checked arguments for a shell script. It needs argform on the PATH.
# Try: examples/deploy.sh db 8080 a.txt b.txt
eval "$(argform --shell --name deploy 'host:s port:ui16 files:[]..s' "$@")"

for file in "${files[@]}"; do
  printf 'copy %s to %s:%d\n' "$file" "$host" "$port"
done
