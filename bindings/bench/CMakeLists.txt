find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_executable(bindings_c_bench bench.c)
ff_configure_target(bindings_c_bench)
target_link_libraries(bindings_c_bench PRIVATE firefighter)

set(clients --c "$<TARGET_FILE:bindings_c_bench>")
set(prerequisites bindings_c_bench)
if(TARGET java_bench)
  list(APPEND clients --java "$<TARGET_PROPERTY:java_bench,CLASSPATH>")
  list(APPEND prerequisites java_bench)
endif()
if(TARGET csharp_bench)
  list(APPEND clients --csharp "$<TARGET_PROPERTY:csharp_bench,ASSEMBLY>")
  list(APPEND prerequisites csharp_bench)
endif()
if(TARGET python_package)
  list(APPEND clients --python "$<TARGET_PROPERTY:python_package,SITE>")
  list(APPEND prerequisites python_package)
endif()

add_custom_target(bindings_benchmark
  COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/compare.py" ${clients}
  USES_TERMINAL VERBATIM)
add_dependencies(bindings_benchmark ${prerequisites})
