ff_add_layer(ff_solve
  SOURCES check.cc curve.cc gates.cc rank.cc region.cc solve.cc
  DEPENDS ff_network)
