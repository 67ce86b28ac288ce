ff_add_layer(ff_base
  SOURCES array.cc parallel.cc
  DEPENDS absl::function_ref absl::span absl::status absl::statusor absl::strings
    Threads::Threads)
