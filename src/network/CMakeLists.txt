ff_add_layer(ff_network
  SOURCES anneal.cc arrivals.cc beam.cc branching.cc contain.cc cut.cc dominators.cc
    exposure.cc fire.cc flow_bound.cc greedy.cc kernel.cc ladder.cc layers.cc
    max_flow.cc rank.cc region.cc save.cc search.cc shelter.cc solve.cc timed_forest.cc
    two_trees.cc
  DEPENDS ff_contain ff_save absl::cleanup absl::flat_hash_map absl::inlined_vector)
