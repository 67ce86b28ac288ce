ff_add_layer(ff_test_support
  SOURCES network_oracle.cc oracle.cc random_trees.cc
  DEPENDS ff_model)
