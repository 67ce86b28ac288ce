# The program links these too, so they need only Abseil's headers.
ff_add_layer(ff_base
  SOURCES advice.cc array.cc folders.cc format.cc parallel.cc phrases.cc posix/files.cc
  DEPENDS absl::function_ref absl::span absl::status absl::statusor absl::strings
    Threads::Threads)
