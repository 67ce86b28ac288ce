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

# results CASE COMMAND INPUT OPTION...
# The input is an example, unless it is in given/.
results() {
  local input=$3
  [[ $input == given/* ]] || input=$examples/$input
  local run=("$program" "$2" "$input" "${@:4}")
  for form in csv json; do
    case $2 in
      solve | rmfc) "${run[@]}" --output "$1.$form" --fates "$1.fates_$form.$form" ;;
      prevent) "${run[@]}" --output "$1.$form" --fates "$1.fates_$form.$form" --draw "$1.svg" ;;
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

mkdir given/fires
printf 's,a\na,b\na,c\n' >given/fires/1.csv
printf 's,a\na,b\ns,d\n' >given/fires/2.csv
printf 's,d\nd,e\n' >given/fires/3.csv
touch given/fires/4.csv
printf '%s\n' fire,from,to,p 1,s,a,0.9 1,a,b,0.5 1,a,c,0.5 2,s,a,0.9 2,a,b,0.5 2,s,d,0.4 \
  3,s,d,0.4 3,d,e,1 >given/fires.csv
printf '%s\n' name,x,y,cost s,1,0,1 a,0,1,3 b,0,2,1 c,1,2,1 d,2,1,1 e,2,2,1 >given/places.csv
places=(--vertices given/places.csv --position 'x,y')
results folder prevent given/fires "${places[@]}" --cost cost --budget 2
results held_out prevent given/fires.csv "${places[@]}" --scenario fire --holdout 0.3 --seed 3
results sampled prevent given/fires.csv "${places[@]}" --columns from,to --chance p --source s \
  --samples 200 --seed 7
results budgets curve given/fires.csv --scenario fire --budget 1.5
verdict judged given/fires held_out.json
touch given/done
