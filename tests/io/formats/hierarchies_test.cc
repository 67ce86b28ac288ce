// NEXUS, the forms of JSON, adjacency lists and Matrix Market.
#include <gtest/gtest.h>

#include <string>

#include "tests/io/client.h"

namespace firefighter::test {
namespace {

constexpr const char* kFamily = "r>a r>b a>c r";

TEST(Nexus, TranslatesItsFirstTree) {
  const Accepted cases[] = {
      {"#NEXUS\n[a; comment]\nBEGIN TAXA; TAXLABELS b c; END;\nBegin trees;\n"
       "Translate 1 b,\n2 'c';\ntree 'x = y' [&lnP=-1] = [&R] "
       "((2[&r=1]:1)a:1,1:2)r;\nEnd;",
       kFamily, "branch lengths"},
      {"#nexus\nbegin trees; tree t = ((c)a,b)r; tree u = (x,y); end;", kFamily,
       "more than one tree"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Json, HasNestedAndFlatHierarchies) {
  const Accepted cases[] = {
      {R"({"name": "r", "children": [{"children": [{"name": "c"}], "name": "a"}, {"name": "b"}]})",
       kFamily},
      {R"({"version": "v2", "meta": {"title": "t"}, "tree": {"name": "r", "children":
           [{"name": "a", "node_attrs": {"name": 1}, "children": [{"name": "c"}]}, {"name": "b"}]}})",
       kFamily},
      {R"({"name": "r", "children": [{"name": "a", "size": 2}]})",
       "r>a:2 r",
       "",
       {{"weight", "size"}}},
      {R"([{"id": "r", "parent": null}, {"parent": "r", "id": "a"},
           {"id": "b", "parent": "r", "tags": [1]}, {"id": "c", "parent": "a"}])",
       kFamily},
      {R"({"nodes": [{"id": "a", "n": 1e999, "m": 123456789012345678901234567890, "s": "\ud83d"}], "links": []})",
       "a"},
      {R"({"nodes": [{"id": 1, "weight": 2}, {"id": 2, "weight": NaN}], "links": [{"source": 1, "target": 2}]})",
       "1 1>2:0", "weight"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
  Expect(Refused{R"([{"name": "a", "age": 3}, {"name": "b", "age": 4}])",
                 "cannot tell"});
  Expect(Refused{R"({"nodes": [{"id": "\ud83d"}], "links": []})", "line 1"});
}

TEST(Json, MayNestDeeply) {
  constexpr size_t kDepth = 100'000;
  const Result result =
      Read(Repeated(R"({"children": [)", kDepth) + Repeated("]}", kDepth));
  EXPECT_EQ(ff_instance_vertex_count(result.instance.get()), kDepth);
}

TEST(AdjacencyList, KeepsEveryNeighbour) {
  const Accepted cases[] = {
      {"r a b\na c\nb\nc\n", kFamily, "adjacency list"},
      {"r: a, b\na: c\n", kFamily, "adjacency list"},
      {"r,a,b\na,c\n", kFamily, "", {{"format", "adjacency"}}},
      {"r a {'weight': 2}\nr b {'x': (1, 'y'), 'weight': 3}\n",
       "r>a:2 r>b:3 r",
       "",
       {{"weight", "weight"}}},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
  Expect(Refused{"r a b\na c\n", "the format option (adjacency)"});
}

TEST(MatrixMarket, NumbersItsVerticesFromOne) {
  const std::string head = "%%MatrixMarket matrix coordinate ";
  Expect(Accepted{head + "pattern general\n% c\n4 4 2\n1 2\n2 3\n",
                  "1 1>2 2>3 4"});
  Expect(Accepted{head + "real symmetric\n3 3 3\n1 1 4\n2 1 .5\n3 2 1\n",
                  "1 1>2 2>3",
                  "",
                  {{"source", "1"}}});
  const Refused cases[] = {
      {head + "pattern general\n2 3 1\n1 2\n", "line 2"},
      {head + "pattern general\n2 2 1\n1 3\n", "line 3"},
      {head + "pattern general\n3 3 2\n1 2\n", "entries"},
  };
  for (const Refused& refused : cases) Expect(refused);
}

TEST(Labels, StandBesideTheNames) {
  const Result result = Read(
      "<graphml><graph><node id='n0'><data key='d'><y:NodeLabel>Hub"
      "</y:NodeLabel></data></node><node id='n1'/></graph></graphml>");
  EXPECT_STREQ(ff_instance_vertex_name(result.instance.get(), 0), "n0");
  EXPECT_STREQ(ff_instance_vertex_label(result.instance.get(), 0), "Hub");
  EXPECT_EQ(ff_instance_vertex_label(result.instance.get(), 1), nullptr);
  EXPECT_EQ(ff_instance_vertex_label(result.instance.get(), 2), nullptr);
  Expect(Accepted{R"(graph [ node [ id 0 label "a" Label "b" ] ])", "a"});
}

}  // namespace
}  // namespace firefighter::test
