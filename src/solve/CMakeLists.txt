ff_add_layer(ff_solve
  SOURCES rank.cc region.cc solve.cc
  DEPENDS ff_network)
