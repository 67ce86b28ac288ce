#!/usr/bin/env bash
# Usage: bundle.sh WRAPPER DIRECTORY
#
# Fills DIRECTORY/native with the wrapper, every library that it loads but the C
# and C++ runtimes, and an index of them; and DIRECTORY/licenses with their
# notices. Debian's static GLPK and Abseil are not position-independent, so the
# shared ones are copied. They get new SONAMEs: the dynamic linker must neither
# take a host's copy for ours nor ours for the host's.
set -euo pipefail
export LC_ALL=C

wrapper=$1
native=$2/native
licenses=$2/licenses
patchelf=${PATCHELF:-patchelf}

# Adds the notice of the Debian package that holds the library $1, bundled as $2.
add_notice() {
  local package notice license
  package=$(dpkg-query -S "*/$(basename "$(realpath "$1")")" 2>/dev/null | cut -d: -f1 | head -1) || true
  notice=/usr/share/doc/$package/copyright
  if [[ ! -f $notice ]]; then
    echo "bundle.sh: found no licence notice for $1; add one before you distribute it" >&2
    echo "$2: a copy of $1" >>"$licenses/NOTICE.txt"
    return
  fi
  dpkg-query -Wf "$2: source package \${source:Package} \${source:Version}, see $package.txt\n" \
    "$package:$(dpkg --print-architecture)" >>"$licenses/NOTICE.txt"
  cp "$notice" "$licenses/$package.txt"
  for license in /usr/share/common-licenses/*; do
    if grep -qE "$license([^-[:alnum:]]|$)" "$notice"; then
      cp "$license" "$licenses/$(basename "$license").txt"
    fi
  done
}

rm -rf "$native" "$licenses"
mkdir -p "$native" "$licenses"
cp "$(dirname "$0")/../LICENSE" "$licenses/LICENSE.txt"
cat >"$licenses/NOTICE.txt" <<'END'
libfirefighter is under GPL-3.0-or-later: see LICENSE.txt. This package also
holds these libraries, changed only in their names and run paths.

END
strip --strip-unneeded -o "$native/${wrapper##*/}" "$wrapper"

declare -A renamed
dependencies=$(ldd "$wrapper" | sed -n 's/^\s*\(\S*\) => \(.*\)/\1 \2/p')
while read -r soname path; do
  path=${path% (0x*}
  case $soname in
    libc.so.* | libm.so.* | libdl.so.* | librt.so.* | libpthread.so.* | *ld-linux*) ;;
    libstdc++.so.* | libgcc_s.so.*) ;;
    libfirefighter.so.*) strip --strip-unneeded -o "$native/$soname" "$path" ;;
    *)
      name=libfirefighter-${soname#lib}
      renamed[$soname]=$name
      install -m 644 "$path" "$native/$name"
      "$patchelf" --set-soname "$name" "$native/$name"
      add_notice "$path" "$name"
      ;;
  esac
done <<<"$dependencies"

files=("$native"/*)
for file in "${files[@]}"; do
  for soname in $("$patchelf" --print-needed "$file"); do
    if [[ -v renamed[$soname] ]]; then
      "$patchelf" --replace-needed "$soname" "${renamed[$soname]}" "$file"
    fi
  done
  # DT_RPATH, unlike DT_RUNPATH, goes before LD_LIBRARY_PATH.
  "$patchelf" --remove-rpath "$file"
  "$patchelf" --force-rpath --set-rpath "\$ORIGIN" "$file"
done
printf '%s\n' "${files[@]##*/}" >"$native/index"
