#include <gtest/gtest.h>
#include <unistd.h>

#include <string>

#include "tests/io/client.h"

namespace firefighter::test {
namespace {

using std::string_literals::operator""s;

constexpr const char* kGraphMl = R"(<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="weight"><default>2</default></key>
<key id="d1" for="edge" attr.name="weight"/>
<graph edgedefault="directed">
<edge source="r" target="a"><data key="d1">9</data></edge>
<node id="r"/><node id="a"><data key="d0"> 1.5 </data></node>
<node id="b"/><node id="c"/>
<edge source="r" target="b"/><edge source="a" target="c"/>
</graph></graphml>)";

constexpr const char* kGml = R"(Creator "a [tool]" # a comment
graph [ directed 1
  node [ id 0 label "r" graphics [ id 7 weight 8 ] ]
  node [ id 1 label "a" weight 1.5 ]
  node [ id 2 label "b" weight 2 ] node [ id 3 label "c" weight 2 ]
  edge [ source 0 target 1 weight 9 ]
  edge [ source 0 target 2 ] edge [ source 1 target 3 ] ])";

constexpr const char* kJson = R"({"directed": true, "graph": {"nodes": [1]},
"nodes": [{"id": "r", "x": NaN, "more": {"id": 7, "weight": 8}},
  {"id": "a", "weight": 1.5}, {"id": "b", "weight": 2}, {"weight": 2, "id": "c"}],
"links": [{"source": "r", "target": "a", "weight": 9},
  {"source": "r", "target": "b"}, {"source": "a", "target": "c"}]})";

std::string GraphMl(const std::string& graph) {
  return "<graphml><graph>" + graph + "</graph></graphml>";
}

TEST(Formats, EachHasTheTreeAndOptimumOfTheTable) {
  const std::string shape = "r>a:1.5 r>b:2 a>c:2 r";
  const Accepted forms[] = {
      {"parent,child,weight\nr,a,1.5\nr,b,2\na,c,2\n", shape},
      {"((c)a,b)r;", shape, "", {{"weights", "a,1.5\nb,2\nc,2\n"}}},
      {kGraphMl, shape},
      {"\uFEFF\n"s + kGraphMl, shape, "", {{"source", "r"}}},
      {kGml, shape},
      {kGml, shape, "", {{"source", "0"}, {"format", "gml"}}},
      {kJson, shape},
      {"```json\n// copied\n"s + kJson + "\n```\n", shape},
  };
  for (const Accepted& form : forms) {
    Expect(form);
    EXPECT_EQ(Optimum(Read(form.content, form.flags).instance.get()), 4);
  }
}

TEST(Newick, NamesEveryVertex) {
  const Accepted cases[] = {
      {"a;", "a"},
      {"(a:1{0},b:2 #1)r;", "r>a r>b r", "branch lengths"},
      {"# clade\n(a,b)r;\n", "r>a r>b r"},
      {"(,);", "node1 node1>node2 node1>node3"},
      {"[&R] ( a_b:0.1[&x=[1]] ,\r\n 'c, ''d'':' : 1e-3 ) r:0;",
       "r>a_b r>c, 'd': r", "branch lengths"},
      {"(Homo sapiens,\"b c\")r;\n[end]\n", "r>Homo sapiens r>b c r"},
      {"((a,b)95,c)95;", "node2>a node2>b node1>c node1 node1>node2"},
      {"((a)0.9/80)1;", "node2>a node1 node1>node2"},
      {"((3)1,2)0;", "0 0>1 0>2 1>3"},
      {"(a,a)a;", "a_node1>a a_node1 a_node1>a_node3", "repeated labels"},
      {"(node1,node1_);", "node1__>node1 node1__>node1_ node1__"},
      {"(a,b)r;\n(c,d)s;\n", "r>a r>b r", "more than one tree"},
      {"(a,b)r\n", "r>a r>b r", "semicolon"},
      {"  2  1\n(a,b)r;\n", "r>a r>b r"},
      {"(a,\nb)r;", "a r>b a>r", "", {{"source", "a"}}},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Newick, MayBeAMillionLevelsDeep) {
  constexpr size_t kDepth = 1'000'000;
  const Result result =
      Read(Repeated("(", kDepth) + Repeated(")", kDepth) + ";");
  ASSERT_EQ(ff_instance_vertex_count(result.instance.get()), kDepth + 1);
  std::vector<int32_t> steps(kDepth + 1);
  ff_instance_get_spread(result.instance.get(), steps.size(), nullptr,
                         steps.data());
  EXPECT_EQ(steps.back(), kDepth);
}

TEST(NodesAndLinks, FollowTheirWriters) {
  const Accepted cases[] = {
      {GraphMl(R"(<node id="&lt;&#233;"/><node id="x"/>)"), "<\u00E9 x"},
      {"<?xml version='1.0' encoding='windows-1251'?>" +
           GraphMl("<node id='\xDF'/>"),
       "\u042F"},
      {"<!DOCTYPE graphml SYSTEM 'missing.dtd'>" + GraphMl("<node id='a'/>"),
       "a"},
      {GraphMl("<node id='a'><graph><node id='b'/></graph></node>"
               "<edge source='a' target='b'/>"),
       "a a>b"},
      {GraphMl("<node id='a'/></graph><graph><node id='b'/>"), "a",
       "more than one graph"},
      {GraphMl("<node id='n0'><data key='d'><y:NodeLabel>Hub</y:NodeLabel>"
               "</data></node><node id='n1'/>"),
       "n0 n1?",
       "",
       {{"source", "Hub"}}},
      {"graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ]\n"
       "edge [ source 1 target 2 ] ]",
       "1 1>2", "undirected"},
      {"graph [ node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] ]",
       "1 2?",
       "not \"2\"",
       {{"source", "1"}}},
      {"graph\n[\nnode\n[\nid 1 label \"&#233;&amp;&T;\" ]]", "\u00E9&&T;"},
      {R"({"nodes": [{"id": 1234567890123456789}, {"id": "\ud83d\udd25", "Load": "3"}],
           "edges": [{"source": 1234567890123456789, "target": "\ud83d\udd25"}]})",
       "1234567890123456789 1234567890123456789>\U0001F525:3",
       "",
       {{"weight", "load"}}},
      {R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1]}],
           "links": [{"source": [0, 0], "target": [0, 1]}]})",
       "(0, 0) (0, 0)>(0, 1)"},
      {R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]})",
       "b>a b"},
      {R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]})",
       "b>a b"},
      {R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]})",
       "b>a b", "places"},
      {R"({"edges": [{"from": "x", "source": "a", "target": "b", "to": "y"}]})",
       "a a>b"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Formats, NameTheCauseAndThePlace) {
  const Refused cases[] = {
      {"((a,b),\n(c", "line 2, byte 3: the Newick tree needs \",\" or \")\""},
      {"my tree\n(a,b);\n", "Newick with other text"},
      {"(a,b));", "needs \";\""},
      {"(a:1 b:2);", "needs a branch length"},
      {"('a,b);", "a quote is never closed"},
      {"(a[,b);", "a comment is never closed"},
      {"(a,b);", "the weights file option", {{"weight", "length"}}},
      {"(a,b);", "the columns option is for tables", {{"columns", "1,2"}}},
      {"<graphml>\n<graph>", "line 2: invalid XML: the file ends too early"},
      {GraphMl(""), "no vertices"},
      {GraphMl("<node/>"), "a node has no id"},
      {GraphMl("<node id='a'/>\n<node id='a'/>"),
       "line 2: two nodes have the id"},
      {GraphMl("<node id='a'/>\n<edge source='a' target='b'/>"),
       "line 2: an edge has the unknown vertex \"b\""},
      {GraphMl("<node id='a'/>\n<edge source='a' target='a'/>"),
       "line 2: not a tree: there is a cycle"},
      {GraphMl("<hyperedge/>"), "hyperedge"},
      {kGraphMl,
       "no node has the attribute \"load\" (the weight column option): they "
       "have \"weight\"",
       {{"weight", "load"}}},
      {"graph [ node [ id 1\nweight -2 ] ]",
       "line 2: the weight -2 of vertex \"1\""},
      {"graph [ node [ id 1 ]", "never closed"},
      {"graph [ node [ id ] ]", "\"id\" has no value"},
      {"graph [ edge [ source 1 ] ]", "an edge has no target"},
      {"a b\n", "GML", {{"format", "gml"}}},
      {"{\"links\": [\n{]}", "line 2: invalid JSON"},
      {"{\"links\": [", "the file ends too early"},
      {R"({"links": [[1, 2]]})", "a list of objects"},
      {R"({"nodes": [{"id": "a\u0000"}], "links": []})", "NUL"},
      {R"({"nodes": [{"id": 1, "weight": [2]}], "links": []})",
       "is not a number"},
  };
  for (const Refused& refused : cases) Expect(refused);
}

TEST(Formats, OthersAreRefusedByName) {
  const Refused cases[] = {
      {"// tree\nstrict digraph \"a b\" {\na -> b\n}\n", "DOT"},
      {"graph{a--b}", "DOT"},
      {"c a path\np edge 2 1\ne 1 2\n", "DIMACS"},
      {"#nexus\nbegin trees;\n", "NEXUS"},
      {"*Vertices 2\n*Edges\n1 2\n", "Pajek"},
      {"PK\3\4....[Content_Types].xml", "workbook"},
      {"PK\3\4....mimetypeapplication/vnd.oasis.opendocument", "workbook"},
      {"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "workbook"},
      {"PK\3\4....tree.csv", "zip"},
      {"\x1F\x8B\x08", "gzip", {{"format", "table"}}},
      {"BZh91AY&SY", "bzip2"},
      {"\xFD\x37zXZ", "xz"},
      {"\x28\xB5\x2F\xFD", "zstd"},
      {Repeated("a,\1\2\3\n", 20), "binary"},
      {std::string(100, '\0'), "binary"},
      {"<?xml version='1.0'?><gexf/>", "GEXF"},
      {"<!doctype html><p>", "HTML"},
      {R"({"id": 1})", "node-link"},
      {"[[1, 2], [2, 3]]", "node-link"},
  };
  for (const Refused& refused : cases) Expect(refused);
}

TEST(Limits, XmlEntitiesNeitherExpandNorOpenFiles) {
  const File secret("secret");
  const std::string node =
      GraphMl("<node id='a'><data key='label'>&b;</data></node>");
  Expect(Refused{
      "<!DOCTYPE graphml [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>" + node,
      "entities"});
  Expect(Refused{
      "<!DOCTYPE graphml [<!ENTITY b SYSTEM '"s + secret.path() + "'>]>" + node,
      "entities"});
  const File declarations("<!ENTITY b 'secret'>");
  Expect(
      Refused{"<!DOCTYPE graphml SYSTEM '"s + declarations.path() + "'>" + node,
              "unknown source",
              {{"source", "secret"}}});
}

TEST(Limits, RefuseDeepNestingAndLongNames) {
  const std::string name(65'537, 'x');
  for (const std::string& content :
       {"<graphml>" + Repeated("<a>", 300),
        "{\"a\":" + Repeated("[", 1'000'001), "graph [" + Repeated("a [", 300),
        "(" + name + ");", GraphMl("<node id='" + name + "'/>")}) {
    Expect(Refused{content, "exceeds the limit", {}, FF_LIMIT_EXCEEDED});
  }
}

TEST(Files, ErrorsNameTheFile) {
  ff_instance* instance = nullptr;
  const auto expect = [&](const char* path, ff_status status,
                          const char* cause) {
    EXPECT_EQ(ff_instance_read_file(path, nullptr, &instance), status);
    EXPECT_PRED_FORMAT2(testing::IsSubstring, path + ": "s + cause,
                        ff_last_error());
  };
  const File file("parent,child\na,b\nb,a\n");
  expect(file.path(), FF_INVALID_ARGUMENT, "line ");
  expect((file.path() + ".missing"s).c_str(), FF_IO_ERROR, "cannot open");
  expect(".", FF_IO_ERROR, "cannot read");
  expect("/dev/zero", FF_INVALID_ARGUMENT, "the file is binary");
  ASSERT_EQ(truncate(file.path(), (int64_t{8} << 30) + 1), 0);  // Sparse.
  expect(file.path(), FF_LIMIT_EXCEEDED, "the file exceeds the size limit");
  EXPECT_EQ(ff_instance_read_file(nullptr, nullptr, &instance),
            FF_INVALID_ARGUMENT);
  EXPECT_EQ(ff_instance_read_buffer(nullptr, 1, nullptr, &instance),
            FF_INVALID_ARGUMENT);
  EXPECT_EQ(ff_read_options_add_source(nullptr, "a"), FF_INVALID_ARGUMENT);
}

// The sanitizer build finds what a failure leaks.
TEST(Files, EveryFailedAllocationIsAStatus) {
  for (const char* content :
       {"\xFF\xFEz", "parent;child;weight\nNA;\"a\"\"\";\n\"a\"\"\";\xE9;1,5\n",
        "(('a''',b)90,b);", kGraphMl, kGml, kJson,
        R"({"name": "r", "children": [{}]})",
        R"([{"id": 1}, {"id": 2, "parent": 1}])",
        "#NEXUS\nbegin trees; translate 1 a; tree t = (1);",
        "a b c d\nb e\nc f g\n", "1 2 {'w': 1}\n"}) {
    const File file(content);
    const ff_status expected = Read(content).status;
    ff_status status = FF_OUT_OF_MEMORY;
    int allowed = 0;
    for (; status == FF_OUT_OF_MEMORY; ++allowed) {
      ff_instance* instance = nullptr;
      FailAllocationAfter(allowed);
      status = ff_instance_read_file(file.path(), nullptr, &instance);
      FailAllocationAfter(-1);
      ff_instance_destroy(instance);
    }
    EXPECT_EQ(status, expected) << content;
    EXPECT_GT(allowed, 3);
  }
}

}  // namespace
}  // namespace firefighter::test
