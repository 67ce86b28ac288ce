#!/usr/bin/env bash
# Usage: bundle.sh DIRECTORY VERSION WRAPPER LIBRARY [PACKAGE...]
#
# Fills DIRECTORY/native with the wrapper, the library, all that they load but the
# C and C++ runtimes, and an index of them; and DIRECTORY/licenses with their
# notices and those of each Debian PACKAGE that is compiled in. Debian's static
# GLPK and Abseil are not position-independent, so the shared ones are copied.
# All get SONAMEs after their content: the dynamic linker must mix them up neither
# with a host's copies nor with those of another version of this bundle.
# A binding without a wrapper gives the library twice.
set -euo pipefail
export LC_ALL=C

native=$1/native
licenses=$1/licenses
version=$2
wrapper=$3
library=$4
shift 4
patchelf=${PATCHELF:-patchelf}

# Adds the notice of the Debian package $1, for what is bundled as $2.
add_notice() {
  local package=$1 notice license
  notice=/usr/share/doc/$package/copyright
  if [[ ! -f $notice ]]; then
    echo "bundle.sh: found no licence notice for $2; add one before you distribute it" >&2
    echo "$2: from the system that built this" >>"$licenses/NOTICE.txt"
    return
  fi
  dpkg-query -Wf "$2: source package \${source:Package} \${source:Version}, see $package.txt\n" \
    "$package" | head -1 >>"$licenses/NOTICE.txt"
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
cat >"$licenses/NOTICE.txt" <<END
libfirefighter is under GPL-3.0-or-later: see LICENSE.txt. Its source, with the
scripts that made this package, is firefighter-$version.tar.gz, which is distributed
beside it.

This package also holds these libraries, changed only in their names and run paths.
For the source of one, run "apt-get source NAME=VERSION" on Debian or Ubuntu with
the source package below, or take it from the distribution's archive.

END
for package; do add_notice "$package" "compiled in"; done
[[ $wrapper == "$library" ]] || strip --strip-unneeded -o "$native/${wrapper##*/}" "$wrapper"

declare -A renamed
dependencies=$(ldd "$library" | sed -n 's/^\s*\(\S*\) => \(.*\) (0x.*/\1 \2/p' |
  grep -vE '^(lib(c|m|dl|rt|pthread|stdc\+\+|gcc_s)\.so|\S*ld-linux)')
digest=$({ echo "$library" && cut -d' ' -f2- <<<"$dependencies"; } | xargs -d '\n' cat | sha256sum)
while read -r soname path; do
  stem=${soname%%.so*}
  name=libfirefighter-${stem#lib}.${digest:0:8}.so
  renamed[$soname]=$name
  install -m 644 "$path" "$native/$name"
  "$patchelf" --set-soname "$name" "$native/$name"
  package=$(dpkg-query -S "*/$(basename "$(realpath "$path")")" 2>/dev/null | cut -d: -f1 | head -1) || true
  add_notice "$package" "$name"
done <<<"$dependencies"
name=libfirefighter.${digest:0:8}.so
renamed[libfirefighter.so.${version%%.*}]=$name
strip --strip-unneeded -o "$native/$name" "$library"
"$patchelf" --set-soname "$name" "$native/$name"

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
