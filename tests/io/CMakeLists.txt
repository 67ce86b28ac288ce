ff_add_test(io_test
  SOURCES client.cc formats/formats_test.cc formats/hierarchies_test.cc
          table/candidates_test.cc table/edge_table_test.cc table/lists_test.cc
          record_test.cc time_test.cc
  DEPENDS firefighter::firefighter absl::strings)
