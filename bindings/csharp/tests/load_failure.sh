#!/usr/bin/env bash
# Usage: load_failure.sh DOTNET ASSEMBLY
# A moved application runs. Without one bundled library, it says which.
set -euo pipefail
ulimit -c 0

directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
cp -r "$(dirname "$2")/." "$directory"
application=$directory/$(basename "$2")
"$1" "$application"

rm "$directory"/runtimes/*/native/libfirefighter-glpk.*
message=$("$1" "$application" 2>&1) && exit 1
echo "$message"
[[ $message == *DllNotFoundException*libfirefighter-glpk.* ]]
