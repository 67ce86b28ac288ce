ff_add_layer(ff_solve
  SOURCES check.cc curve.cc gates.cc prevention.cc rank.cc region.cc solve.cc
  DEPENDS ff_prevent)
