ff_add_layer(ff_test_support
  SOURCES oracle.cc random_trees.cc
  DEPENDS ff_model)
