find_package(EXPAT REQUIRED)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)

ff_add_layer(ff_io
  SOURCES
    graph.cc make_reading.cc messages.cc read.cc vertex_table.cc
    formats/gml.cc formats/graphml.cc formats/json.cc formats/newick.cc
    formats/node_link.cc formats/node_link_json.cc formats/plan_file.cc
    formats/recognize.cc
    table/edge_rows.cc table/first_rows.cc table/headers.cc table/layout.cc
    table/lists.cc table/rows.cc
    text/encoding.cc text/numbers.cc text/text.cc
  DEPENDS ff_model absl::cleanup absl::function_ref EXPAT::EXPAT)
target_include_directories(ff_io SYSTEM PRIVATE "${RAPIDJSON_INCLUDE_DIR}")
