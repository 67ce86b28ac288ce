// The time option reads a record of who reached whom, which runs forwards.
#include <gtest/gtest.h>

#include <string>

#include "absl/strings/str_cat.h"
#include "tests/io/client.h"

namespace firefighter::test {
namespace {

constexpr const char* kLineList =
    "case,infector,t\nA,,0\nB,A,2\nC,B,3\nD,B,4\nE,A,9\n";

Flags Timed(Flags flags = {}) {
  flags.emplace_back("time", "t");
  return flags;
}

TEST(Record, KeepsItsDirectionFromALaterSource) {
  for (const Flags& flags :
       {Timed({{"source", "B"}}), Timed({{"source", "B"}, {"directed", ""}}),
        Timed({{"source", "B"}, {"undirected", ""}})}) {
    ExpectSteps({kLineList, "B0 C1 D2", "", flags});
  }
  ExpectSteps({kLineList, "B0 C1 D2 E7", "",
               Timed({{"source", "B"}, {"source", "E"}})});
}

TEST(Record, RanksAsDirected) {
  for (const char* content : {kLineList, "case,infector,t\nA,,0\nB,A,1\n"}) {
    EXPECT_EQ(ff_instance_edge_direction(Read(content, Timed()).instance.get()),
              FF_DIRECTION_DIRECTED);
  }
}

TEST(Record, OfDatedNodesLeadsFromEarlierToLater) {
  const std::string graph = R"({"directed": false, "nodes": [
      {"id": "d", "t": 9}, {"id": "c", "t": 5}, {"id": "b", "t": 5}, {"id": "a", "t": 2}],
      "links": [{"source": "d", "target": "c"}, {"source": "c", "target": "b"},
                {"source": "b", "target": "a"}]})";
  ExpectSteps({graph, "a0 b3 c3 d7", "", Timed()});
  ExpectSteps({graph, "b0 c0 d4", "", Timed({{"source", "b"}})});
}

TEST(Record, GivesASourceNoTimeFromItsOwnFire) {
  const Flags flags = Timed({{"directed", ""}, {"source", "a"}});
  for (const char* back : {"c,a,9\n", "c,a,2\nb,a,1\n", "c,a,9\nx,c,7\n"}) {
    ExpectSteps({absl::StrCat("from,to,t\na,b,1\nb,c,2\n", back), "a0 b1 c2",
                 "no time is given for 1 source", flags});
  }
  // A source further down keeps the time at which the fire first came.
  ExpectSteps({"from,to,t\nr,a,3\na,b,5\nb,r,9\n", "a0 b2 r6", "", flags});
}

TEST(Record, IsNoListOfContacts) {
  const std::string early =
      "t,from,to\n1,b,c\n1,b,d\n2,b,e\n3,a,b\n3,a,f\n6,f,g\n7,b,h\n";
  const Flags directed = Timed({{"directed", ""}, {"source", "a"}});
  const Flags undirected = Timed({{"undirected", ""}, {"source", "a"}});
  const Refused cases[] = {
      {early, "dated contacts", undirected},
      {early, "line 2: the row is dated before", directed},
      {early, "dated contacts", Timed()},
      {"t,from,to\n1,a,b\n2,b,c\n3,a,b\n", "line 4: the same pair", directed},
      {"t,from,to\n1,b,a\n2,b,c\n", "dated contacts", undirected},
      {"t,from,to\n1,a,b\n2,a,c\n3,b,c\n", "dated contacts", undirected},
      {"t,from,to\n1,a,b\n2,a,c\n3,b,c\n", "not a tree", Timed()}};
  for (const Refused& refused : cases) Expect(refused);
  ExpectSteps(
      {"t,from,to\n1,a,b\n3,b,c\n", "a0 b1 c3", "1 source", undirected});
}

// Two sources, whose children fall ill three and five days after them.
std::string Pairs(const char* header) {
  return absl::StrCat(
      header, "\na,2023-05-01,b,2023-05-04\nx,2023-05-03,y,2023-05-08\n");
}

TEST(ParentTimes, DateTheSourcesAndAreNeverAdvised) {
  const std::string tables[] = {
      Pairs("infector_id,infector_onset,infectee_id,infectee_onset"),
      Pairs("infector,Onset (infector),infectee,Onset (infectee)"),
      Pairs("parent,parent_date,child,date"),
      Pairs("source,date_onset_source,target,date_onset_target"),
      Pairs("from,from_date,to,to_date"),
      Pairs("id1,onset1,id2,onset2")};
  for (const std::string& table : tables) {
    ExpectSteps({table, "a0 b1 x0 y1", "the time option (4) would use"});
    ExpectSteps({table, "a0 b3 x2 y7", "", {{"time", "4"}}});
    Expect(Refused{table, "(column 4)", {{"time", "2"}}});
  }
}

TEST(ParentTimes, AreKnownByTheParentsOwnRow) {
  const std::string table =
      Pairs("from,first,to,second") + "b,2023-05-04,c,2023-05-06\n";
  ExpectSteps({table, "a0 b1 c2 x0 y1", "the time option (4) would use"});
  ExpectSteps({table, "a0 b3 c5 x2 y7", "", {{"time", "4"}}});
  Expect(Refused{table, "which is in \"second\"", {{"time", "2"}}});
}

TEST(TimeAdvice, NeedsEvidence) {
  ExpectSteps({Pairs("from,first,to,second"), "a0 b1 x0 y1",
               "if one of \"first\" (column 2), \"second\" (column 4) says"});
  const std::string lone = "infector,infectee,infector_onset\na,b,2023-05-01\n";
  ExpectSteps({lone, "a0 b1"});
  Expect(Refused{lone, "the time of the parent", {{"time", "3"}}});
  ExpectSteps({"time,from,to\n1,a,b\n2,b,c\n3,a,b\n",
               "a0 b1 c2",
               "",
               {{"directed", ""}}});
}

}  // namespace
}  // namespace firefighter::test
