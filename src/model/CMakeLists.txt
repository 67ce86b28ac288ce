ff_add_layer(ff_model
  SOURCES array.cc instance.cc names.cc network.cc orient.cc parallel.cc plan.cc
    deadline_tree.cc price_bound.cc real_time.cc schedule.cc spread.cc supply.cc ticks.cc tree.cc
  DEPENDS absl::function_ref absl::span absl::status absl::statusor absl::strings
    Threads::Threads)
