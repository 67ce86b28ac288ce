ff_add_layer(ff_run
  SOURCES control.cc
  DEPENDS ff_lp ff_model)
