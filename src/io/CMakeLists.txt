find_package(EXPAT REQUIRED)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)

ff_add_layer(ff_io
  SOURCES
    encoding.cc gml.cc graph.cc graphml.cc headers.cc json.cc layout.cc lists.cc
    messages.cc newick.cc node_link.cc node_link_json.cc numbers.cc plan_file.cc
    read.cc recognize.cc rows.cc sample.cc table.cc text.cc vertex_table.cc
  DEPENDS ff_model absl::cleanup absl::function_ref EXPAT::EXPAT)
target_include_directories(ff_io SYSTEM PRIVATE "${RAPIDJSON_INCLUDE_DIR}")
