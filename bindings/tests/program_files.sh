#!/usr/bin/env bash
# Usage: program_files.sh PROGRAM EXAMPLES DIRECTORY
# Fills the directory with the program's results, which each binding must match
# byte for byte. A result is named after its case and its form; the inputs that
# the examples lack are in given/.
set -euo pipefail

program=$1
examples=$2
rm -rf "$3"
mkdir -p "$3/given"
cd "$3"

# results CASE COMMAND EXAMPLE OPTION...
results() {
  local run=("$program" "$2" "$examples/$3" "${@:4}")
  for form in csv json; do
    case $2 in
      solve | rmfc) "${run[@]}" --output "$1.$form" --fates "$1.fates_$form.$form" ;;
      *) "${run[@]}" --output "$1.$form" --draw "$1.svg" ;;
    esac
  done
  "${run[@]}" --draw "$1.dot"
} >/dev/null 2>&1

# verdict CASE GRAPH PLAN OPTION...
verdict() {
  "$program" check "${@:2}" --json >"$1.json" 2>/dev/null || (($? == 1))
}

results outbreak solve outbreak.csv --budget 2,1
results cases solve cases.csv --time onset
results contacts solve contacts.csv --undirected --source Ada
results feeder rmfc feeder.csv --source substation --targets "$examples/critical.txt"
results curve curve contacts.csv --undirected --source Ada --algorithm greedy
results ranking rank contacts.csv
results sample rank contacts.csv --sample 9 --seed 4

printf 'parent,child\na,b\nb,c\n' >given/path.csv
echo '{"problem":"rmfc","objective":3,"bound":3,"plan":[{"step":1,"vertex":"b"}]}' >given/false.json
printf 'step,vertex\n1,Ben\n1,Cora\n' >given/overspent.csv
verdict false_bound given/path.csv given/false.json
verdict overspent "$examples/outbreak.csv" given/overspent.csv
verdict doubled "$examples/outbreak.csv" given/overspent.csv --rmfc 2
verdict dated "$examples/cases.csv" cases.json --time onset
touch given/done
