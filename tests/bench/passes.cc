// The inner passes, on random recursive trees. An item is a vertex.

#include "benchmark/benchmark.h"
#include "src/base/array.h"
#include "src/model/instance.h"
#include "src/model/tree.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/greedy.h"
#include "src/tree/search/prices.h"
#include "tests/support/oracle.h"
#include "tests/support/random_trees.h"

namespace firefighter {
namespace {

test::Case MakeCase(const benchmark::State& state) {
  test::Random random(1);
  return test::RecursiveTree(random, static_cast<int>(state.range(0)));
}

Forest UnitForest(const Instance& instance) {
  return MakeForest(instance, Array<Value>(instance.tree->reached_count(), 1));
}

template <typename Pass>
void Measure(benchmark::State& state, Pass pass) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(pass());
  state.SetItemsProcessed(state.iterations() * state.range(0));
}

void TimeFromParents(benchmark::State& state) {
  const test::Case given = MakeCase(state);
  Measure(state, [&] { return Tree::FromParents(given.parents); });
}

void TimeMakeForest(benchmark::State& state) {
  const Instance instance = test::ToInstance(MakeCase(state));
  Measure(state, [&] { return UnitForest(instance); });
}

void TimeHeaviestFirst(benchmark::State& state) {
  const Forest forest = UnitForest(test::ToInstance(MakeCase(state)));
  Measure(state, [&] { return HeaviestFirst(forest); });
}

void TimeAppraise(benchmark::State& state) {
  const Forest forest = UnitForest(test::ToInstance(MakeCase(state)));
  const Prices prices = SupportingPrices(forest, HeaviestFirst(forest).picks);
  Appraisal appraisal;
  Measure(state, [&] {
    Appraise(forest, prices, appraisal);
    return appraisal.bound();
  });
}

void Sizes(benchmark::internal::Benchmark* pass) {
  pass->Arg(10'000)->Arg(1'000'000)->Unit(benchmark::kMicrosecond);
}

BENCHMARK(TimeFromParents)->Apply(Sizes);
BENCHMARK(TimeMakeForest)->Apply(Sizes);
BENCHMARK(TimeHeaviestFirst)->Apply(Sizes);
BENCHMARK(TimeAppraise)->Apply(Sizes);

}  // namespace
}  // namespace firefighter
