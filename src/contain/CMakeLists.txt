ff_add_layer(ff_contain
  SOURCES ladder.cc solve.cc task.cc
  DEPENDS ff_search)
