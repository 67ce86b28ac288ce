ff_add_layer(ff_lp
  SOURCES linear_system.cc simplex.cc thread.cc
  DEPENDS ff_model GLPK::GLPK Threads::Threads)
