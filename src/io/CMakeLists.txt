find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)

ff_add_layer(ff_io
  SOURCES
    fire_files.cc graph.cc make_reading.cc messages.cc read.cc vertex_table.cc
    formats/adjacency_list.cc formats/attribute_dicts.cc formats/gml.cc formats/graphml.cc
    formats/json.cc formats/json_records.cc formats/labelled_tree.cc formats/matrix_market.cc
    formats/nested_json.cc formats/newick.cc formats/nexus.cc formats/node_link.cc
    formats/node_link_json.cc formats/plan_file.cc formats/recognize.cc formats/sheet.cc
    formats/workbook.cc formats/xml.cc
    table/candidates.cc table/converted.cc table/counts.cc table/edge_flags.cc
    table/edge_rows.cc table/edge_table.cc table/evidence.cc table/first_rows.cc
    table/framing.cc table/headers.cc table/layout.cc table/lists.cc table/lookalikes.cc
    table/name_table.cc table/no_parent.cc table/rows.cc table/strays.cc
    table/vertex_columns.cc
    text/dates.cc text/encoding.cc text/numbers.cc text/text.cc text/unpack.cc
    write/forecast.cc write/json.cc write/plan.cc write/tables.cc
    time/apply_time.cc time/record.cc time/time_cells.cc time/time_columns.cc
    time/time_scale.cc
  DEPENDS ff_model absl::cleanup absl::flat_hash_set absl::function_ref absl::str_format
    absl::time EXPAT::EXPAT ZLIB::ZLIB)
target_include_directories(ff_io SYSTEM PRIVATE "${RAPIDJSON_INCLUDE_DIR}")

# RapidJSON 1.1 adds to a null pointer to find that its stack is not yet allocated,
# which Clang's UBSan reports on any input.
if(CMAKE_CXX_COMPILER_ID MATCHES Clang AND FIREFIGHTER_SANITIZERS)
  set_source_files_properties(formats/json.cc PROPERTIES
    COMPILE_OPTIONS -fno-sanitize=pointer-overflow)
endif()
