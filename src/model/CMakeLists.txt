ff_add_layer(ff_model
  SOURCES array.cc instance.cc names.cc orient.cc plan.cc price_bound.cc
    tree.cc
  DEPENDS absl::span absl::status absl::statusor absl::strings)
