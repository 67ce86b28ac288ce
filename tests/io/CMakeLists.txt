ff_add_test(io_test
  SOURCES client.cc formats_test.cc lists_test.cc table_test.cc
  DEPENDS firefighter::firefighter absl::strings)
