find_package(CLI11 REQUIRED)

set_source_files_properties(../base/posix/process.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_executable(firefighter_cli
  arguments.cc handles.cc main.cc output.cc parser.cc report.cc results.cc solver.cc stats.cc
  commands/check.cc commands/curve.cc commands/prevent.cc commands/rank.cc commands/solve.cc
  commands/transform.cc ../base/posix/process.cc)
ff_configure_target(firefighter_cli)
set_target_properties(firefighter_cli PROPERTIES OUTPUT_NAME firefighter)
target_link_libraries(firefighter_cli PRIVATE firefighter ff_base Threads::Threads)
# CLI11 is headers only, and its target is not visible outside this directory.
target_include_directories(firefighter_cli SYSTEM PRIVATE
  $<TARGET_PROPERTY:CLI11::CLI11,INTERFACE_INCLUDE_DIRECTORIES>)

# CLI11 runs once on a few words, and takes far longer to optimise than to run.
set_source_files_properties(parser.cc PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
