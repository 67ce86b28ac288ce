ff_add_layer(ff_save
  SOURCES compress.cc dominance.cc dp.cc heavy_paths.cc ladder.cc
          linear_programs.cc lp_rounding.cc paper.cc prune.cc reduction.cc
          scaled_weights.cc solve.cc task.cc unit_budgets.cc unit_weights.cc
  DEPENDS ff_search)
