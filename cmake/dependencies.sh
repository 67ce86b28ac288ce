# shellcheck shell=bash
# The Debian and Ubuntu packages behind each job of ./dev, and how to get them.

# PACKAGE=COMMAND is not installed where that command is there by other means.
declare -A packages_for=(
  [build]="g++ cmake=cmake ninja-build=ninja libabsl-dev libglpk-dev libexpat1-dev
           zlib1g-dev rapidjson-dev libcli11-dev"
  [draw]="graphviz=dot"
  [tests]="libgtest-dev libgmock-dev python3=python3 graphviz=dot abigail-tools"
  [bindings]="swig patchelf default-jdk-headless=javac python3=python3"
  [mono]="mono-mcs mono-runtime libmono-system-core4.0-cil"
  [binding_tests]="junit5 python3-numpy python3-scipy python3-pandas python3-networkx
                   python3-distributed"
  [package]="dpkg-dev file patchelf rpm xz-utils"
  [package_tests]="lintian pkg-config=pkg-config git=git python3-venv"
  [outside_tests]="debootstrap git=git"
  [lint]="shellcheck flake8 mypy git=git libbenchmark-dev junit5 swig patchelf
          default-jdk-headless=javac"
  [bench]="libbenchmark-dev coinor-cbc glpk-utils python3=python3 python3-numpy"
)

say() { echo "dev: $*" >&2; }

fail() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null; }

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
    "$@" </dev/null >&2
}

# One broken source does not matter if the others have the packages.
update_package_lists() {
  [[ -v lists_are_updated ]] || apt_get update || say "some package lists are out of date"
  lists_are_updated=1
}

is_installed() {
  [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$1" 2>/dev/null) == *[ih]"i "* ]]
}

# need PACKAGE[=COMMAND]...
need() {
  if ! has apt-get; then
    say "this system has no apt-get; assuming that it has the likes of: ${*%=*}"
    return
  fi
  local entry missing=()
  for entry; do
    if [[ $entry == *=* ]]; then has "${entry#*=}"; else is_installed "$entry"; fi ||
      missing+=("${entry%=*}")
  done
  ((${#missing[@]})) || return 0
  say "installing ${missing[*]}"
  ((EUID == 0)) || has sudo ||
    fail "there is no sudo, so run this as root first: apt-get install ${missing[*]}"
  update_package_lists
  apt_get install --no-install-recommends "${missing[@]}" ||
    fail "could not install ${missing[*]}"
}

has_dotnet_sdk() { has dotnet && [[ $(dotnet --list-sdks) =~ (^|$'\n')([89]|[1-9][0-9])\. ]]; }

# need_for JOB...
need_for() {
  local job names=""
  for job; do
    names+=" ${packages_for[$job]}"
    if [[ $job == bindings ]] && ! has_dotnet_sdk; then
      say "no .NET SDK 8 or later: C# is built with Mono and tested by its example alone," \
        "and there is no .nupkg"
      names+=" ${packages_for[mono]}"
    fi
  done
  # shellcheck disable=SC2086 # a list of words
  need $names
}

# need_first PREFERRED FALLBACK: prints the tool to use. Each is also a package.
need_first() {
  if ! has "$1" && has apt-get; then
    compgen -G '/var/lib/apt/lists/*_Packages*' >/dev/null || update_package_lists
    if apt-cache show "$1" &>/dev/null; then need "$1"; else need "$2"; fi
  fi
  if has "$1"; then
    echo "$1"
  else
    say "there is no $1 here; the findings of $2 may differ"
    echo "$2"
  fi
}
