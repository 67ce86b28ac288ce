ff_add_layer(ff_network
  SOURCES contain.cc dominators.cc fire.cc kernel.cc portfolio.cc save.cc two_trees.cc
    bound/detours.cc bound/flow_bound.cc bound/layers.cc bound/route_game.cc bound/sure.cc
    plans/anneal.cc plans/arrivals.cc plans/beam.cc plans/cut.cc plans/exposure.cc
    plans/greedy.cc plans/hanging_trees.cc plans/max_flow.cc plans/rounding.cc
    plans/shelter.cc
    search/branching.cc search/progress.cc search/route_search.cc search/search.cc
  DEPENDS ff_tree absl::cleanup absl::flat_hash_map absl::flat_hash_set absl::inlined_vector)
