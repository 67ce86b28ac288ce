ff_add_layer(ff_prevent
  SOURCES ensemble.cc forecast.cc gains.cc relaxation.cc search.cc
  DEPENDS ff_network)
