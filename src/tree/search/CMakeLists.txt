ff_add_layer(ff_search
  SOURCES arities.cc basis.cc branch_and_bound.cc brancher.cc close_gap.cc
    forest.cc front_search.cc gomory_tally.cc greedy.cc incumbent.cc
    passes.cc price_simplex.cc prices.cc relaxation.cc restricted_lp.cc shapes.cc shrink.cc
    sifting.cc smoothing.cc tuner.cc
  DEPENDS ff_lp ff_run)
