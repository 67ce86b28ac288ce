ff_add_layer(ff_save
  SOURCES ladder.cc solve.cc task.cc
  DEPENDS ff_search)
