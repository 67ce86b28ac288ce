# Applies FIREFIGHTER_SANITIZERS to all of the project's code. Every report is fatal.
add_compile_options(-fsanitize=${FIREFIGHTER_SANITIZERS} -fno-sanitize-recover=all
  -fno-omit-frame-pointer -Og -g1)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=${FIREFIGHTER_SANITIZERS})

# A precompiled header halves the layers' compile time. Other builds go without
# it, so that a missing #include still fails somewhere.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  file(CONFIGURE OUTPUT common_headers.cc CONTENT "")
  add_library(ff_common_headers STATIC "${PROJECT_BINARY_DIR}/common_headers.cc")
  ff_configure_target(ff_common_headers)
  target_link_libraries(ff_common_headers PRIVATE absl::statusor)
  target_precompile_headers(ff_common_headers PRIVATE
    <algorithm> <chrono> <cmath> <functional> <memory> <numeric> <optional> <vector>
    <absl/status/statusor.h> <absl/strings/str_cat.h> <absl/types/span.h>)
endif()
