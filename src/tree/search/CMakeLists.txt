ff_add_layer(ff_search
  SOURCES branch_and_bound.cc branching.cc close_gap.cc forest.cc front_search.cc
    greedy.cc incumbent.cc prices.cc relaxation.cc restricted_lp.cc shrink.cc
    symmetry.cc tuner.cc
  DEPENDS ff_lp ff_run)
