ff_add_test(prevent_test SOURCES cases.cc forecast_test.cc search_test.cc DEPENDS ff_capi)
ff_add_test(prevent_threads_test THREADS SOURCES cases.cc threads_test.cc DEPENDS ff_capi)
