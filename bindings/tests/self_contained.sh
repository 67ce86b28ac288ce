#!/usr/bin/env bash
# Usage: self_contained.sh ARCHIVE WRAPPER EXPORT_PREFIX
# Unpacked anywhere, a package needs only the C and C++ runtimes and no symlink,
# lists what it bundles, and its wrapper exports only its own entry points.
set -euo pipefail
export LC_ALL=C

fail() { echo "$*" && exit 1; }

directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
cd "$directory"
cmake -E tar xf "$1"
wrapper=$(find "$directory" -name "$2")
notice=$(find "$directory" -name NOTICE.txt)
native=$(dirname "$wrapper")

[[ -f $native/libfirefighter.so.1 ]] || fail "no libfirefighter.so.1"
[[ ! -e $native/libfirefighter.so ]] || fail "holds the development symlink"

loaded=$(ldd -r "$wrapper" 2>&1)
runtimes='linux-vdso|ld-linux|^\s*lib(c|m|dl|rt|pthread|stdc\+\+|gcc_s)\.so'
outside=$(grep -vF "=> $native/" <<<"$loaded" | grep -vE "$runtimes" || true)
[[ -z $outside ]] || fail "needs from outside: $outside"

for library in "$native"/libfirefighter-*; do
  grep -qF "${library##*/}: " "$notice" || fail "no notice for ${library##*/}"
done

exports=$(nm -D --defined-only "$wrapper")
foreign=$(grep -v " $3" <<<"$exports" || true)
[[ -z $foreign ]] || fail "exports: $foreign"
