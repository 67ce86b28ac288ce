option(FIREFIGHTER_BUILD_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)

ff_add_layer(ff_fuzz_targets SOURCES api.cc api_fires.cc api_results.cc api_rules.cc readers.cc
  DEPENDS ff_capi)

# Runs every target on its folder of corpus/, with any compiler.
add_executable(fuzz_corpus_test replay.cc)
ff_configure_target(fuzz_corpus_test)
target_link_libraries(fuzz_corpus_test PRIVATE ff_fuzz_targets)
add_test(NAME fuzz_corpus_test COMMAND fuzz_corpus_test "${CMAKE_CURRENT_SOURCE_DIR}/corpus")

add_library(ff_fuzz_entry OBJECT EXCLUDE_FROM_ALL entry.cc)
ff_configure_target(ff_fuzz_entry)

if(FIREFIGHTER_BUILD_FUZZERS)
  foreach(layer base model lp run search save contain tree network prevent solve io draw
                capi fuzz_targets)
    target_compile_options(ff_${layer} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  add_custom_target(fuzzers)
  foreach(name table newick graphml gml json adjacency workbook lists api)
    add_executable(fuzz_${name})
    ff_configure_target(fuzz_${name})
    target_link_libraries(fuzz_${name} PRIVATE ff_fuzz_entry ff_fuzz_targets)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${name})
  endforeach()
endif()
