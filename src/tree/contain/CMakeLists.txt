ff_add_layer(ff_contain
  SOURCES bottom_cover.cc compression.cc cuts.cc dp.cc enumeration.cc
    estimate.cc fractional.cc ladder.cc large_budget.cc log_star.cc paper.cc
    solve.cc task.cc
  DEPENDS ff_search)
