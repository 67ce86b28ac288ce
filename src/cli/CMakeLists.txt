find_package(CLI11 REQUIRED)

add_executable(firefighter_cli
  advice.cc arguments.cc handles.cc heap.cc main.cc outcome_files.cc output.cc parser.cc
  plan_rules.cc report.cc solver.cc stats.cc text.cc times.cc
  commands/check.cc commands/curve.cc commands/rank.cc commands/solve.cc commands/transform.cc
  draw/canvas.cc draw/dot_text.cc draw/graphviz.cc draw/network_picture.cc
  draw/network_spots.cc draw/plot.cc draw/shown_vertices.cc draw/tree_picture.cc)
ff_configure_target(firefighter_cli)
set_target_properties(firefighter_cli PROPERTIES OUTPUT_NAME firefighter)
target_link_libraries(firefighter_cli PRIVATE firefighter Threads::Threads)
# CLI11 is headers only, and its target is not visible outside this directory.
target_include_directories(firefighter_cli SYSTEM PRIVATE
  $<TARGET_PROPERTY:CLI11::CLI11,INTERFACE_INCLUDE_DIRECTORIES>)

# CLI11 runs once on a few words, and takes far longer to optimise than to run.
set_source_files_properties(parser.cc PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
