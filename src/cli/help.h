// The passages that close each --help.
#ifndef FIREFIGHTER_SRC_CLI_HELP_H_
#define FIREFIGHTER_SRC_CLI_HELP_H_

namespace firefighter::cli {

inline constexpr const char* kProgramHelp =
    R"(A fire starts at the sources. At each step some vertices are protected, then the
fire crosses one edge. FILE holds the graph: a table of edges or parents, a
workbook, an adjacency list, Newick, NEXUS, GraphML, GML, JSON or Matrix Market,
with or without gzip. "-" is standard input or output.

Examples:
  firefighter solve outbreak.csv --budget 2 --output plan.json --draw plan.svg
  firefighter check outbreak.csv plan.json
  firefighter rmfc feeder.csv --source substation --targets critical.txt
  firefighter solve contacts.csv --undirected --source Ada
  firefighter solve cases.csv --time onset --step-length 2d
  firefighter prevent fires.csv --scenario fire --budget 4
  firefighter curve outbreak.csv
  firefighter rank contacts.csv
  firefighter solve --help

Exit codes: 0 success, 1 infeasible or a plan that fails its check, 2 bad input,
usage or output, 130 Ctrl-C (after printing the best plan so far).)";

inline constexpr const char* kSolveHelp = R"(Algorithms:
  auto         within epsilon of the optimum, and often optimal (default)
  exact        a proven optimum, however long it takes
  greedy       at least half of the optimum
  lp-rounding  at least 1 - 1/e of the optimum
  paper        the published approximation scheme, within epsilon
  dp           a dynamic program for small trees, within epsilon

These guarantees are for forests. A network with cycles takes the first three:
there auto ends within epsilon, at the time limit or, without one, in seconds.

Examples:
  firefighter solve outbreak.csv
  firefighter solve outbreak.csv --budget 0,0,3 --output plan.json
  firefighter solve feeder.csv --source substation --weight customers
  firefighter solve outbreak.csv --columns infector,infectee --fates fates.csv)";

inline constexpr const char* kRmfcHelp =
    R"(Finds the least B such that B times the budget saves every target.

Algorithms:
  auto      at most 12 times the optimum, and often optimal (default)
  exact     a proven optimum, however long it takes
  greedy    quick, with no guarantee
  log-star  O(log* n) times the optimum
  paper     the published 12-approximation
  enum      its enumeration, run to the end; use --stats and --time-limit
  dp        a dynamic program for small trees, at most twice the optimum

These guarantees are for forests. A network with cycles takes the first three,
and needs --targets.

Examples:
  firefighter rmfc clades.nwk
  firefighter rmfc feeder.csv --source substation --targets critical.txt)";

inline constexpr const char* kPreventHelp =
    R"(Chooses what to protect before any fire starts, so that the least weight burns
on average. Each FILE is one recorded fire, as Cell2Fire writes them, and a
folder holds many. With --scenario one table holds them all; with --chance they
are drawn from a network. The bound is about the fires at hand. --output writes
a list that --protected reads, and --fates each vertex's chance of burning.

Algorithms:
  auto    ends within epsilon, at the time limit or in seconds (default)
  exact   a proven optimum, however long it takes
  greedy  quick, with a weak bound

Examples:
  firefighter prevent fires.csv --scenario fire --budget 4 --holdout 0.2
  firefighter prevent contacts.csv --undirected --chance 0.3 --budget 3)";

inline constexpr const char* kCheckHelp =
    R"(PLAN is a file that --output wrote, or a table with the columns step and vertex.
A JSON plan brings its own budgets and B. Repeat the options that read FILE,
and --targets. A check runs no solver. A plan of prevent is judged on any fires:
give them as for prevent.

Examples:
  firefighter check outbreak.csv plan.json
  firefighter check outbreak.csv typed.csv --budget 2 --draw typed.svg
  firefighter rmfc clades.nwk --output plan.csv
  firefighter check clades.nwk plan.csv --rmfc 2)";

inline constexpr const char* kCurveHelp =
    R"(Solves for 1, 2, ... times the budget, and stops early once more firefighters
cannot help. The time limit is for the whole curve. Many fires, given as for
prevent, show what each further unit of the budget buys.

Examples:
  firefighter curve outbreak.csv --draw curve.svg
  firefighter curve outbreak.csv --budget 0,1 --up-to 20 --output curve.csv)";

inline constexpr const char* kRankHelp =
    R"(Solves once for each vertex as the only source, and lists the worst first. Edges
have no direction unless --directed or --time. The time limit is for the whole;
it and Ctrl-C keep the rows that are finished.

Examples:
  firefighter rank feeder.csv --weight customers --draw worst.svg
  firefighter rank contacts.csv --sample 10 --threads 2 --output ranking.csv)";

inline constexpr const char* kTransformHelp = R"(Reductions:
  unit-budgets  one firefighter a step, with the same optimum
  unit-weights  weight 1 everywhere; a plan that saves the share alpha of that
                optimum maps back to (1 - delta) * alpha of the original one

Examples:
  firefighter transform outbreak.csv --budget 2,1 --to unit-budgets \
      --output unit.csv
  firefighter solve unit.csv --output unit.json
  firefighter transform outbreak.csv --budget 2,1 --to unit-budgets \
      --map-back unit.json)";

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_HELP_H_
