#!/usr/bin/env bash
# Usage: self_contained.sh ARCHIVE WRAPPER EXPORT_PREFIX
# Unpacked anywhere, a package needs only the C and C++ runtimes of RHEL 9,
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

[[ ! -e $native/libfirefighter.so && ! -e $native/libfirefighter.so.1 ]] ||
  fail "holds a library under a name that others use"

for newest in GLIBC_2.34 GLIBCXX_3.4.29 CXXABI_1.3.13; do
  needed=$(objdump -p "$native"/*.so | grep -oE "${newest%_*}_[0-9.]+" | sort -V | tail -1)
  sort -CV <<<"$needed"$'\n'"$newest" || fail "needs $needed"
done

loaded=$(ldd -r "$wrapper" 2>&1)
runtimes='linux-vdso|ld-linux|^\s*lib(c|m|dl|rt|pthread|stdc\+\+|gcc_s)\.so'
outside=$(grep -vF "=> $native/" <<<"$loaded" | grep -vE "$runtimes" || true)
[[ -z $outside ]] || fail "needs from outside: $outside"

for library in "$native"/libfirefighter-*; do
  grep -qF "${library##*/}: " "$notice" || fail "no notice for ${library##*/}"
done

grep -q rapidjson "$notice" || fail "no notice for RapidJSON"
grep -q 'firefighter-[0-9.]*tar.gz' "$notice" || fail "does not say where the source is"

exports=$(nm -D --defined-only "$wrapper")
foreign=$(grep -v " $3" <<<"$exports" || true)
[[ -z $foreign ]] || fail "exports: $foreign"
