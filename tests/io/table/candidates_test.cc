// Which reading of a table wins, and when none does.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "tests/io/client.h"

namespace firefighter::test {
namespace {

constexpr const char* kNumbered = "1 1>2 2>3 2>4 4>5";
constexpr const char* kLettered = "a a>b b>c b>d";

TEST(Candidates, RowNumbersAreNoVertices) {
  const Accepted cases[] = {
      {"1 1 2 .09\n2 2 3 .49\n3 2 4 .36\n4 4 5 .38\n", kNumbered,
       "column 2 was taken"},
      {",0,1\n0,1,2\n1,2,3\n2,2,4\n3,4,5\n", kNumbered},
      {"\"V1\" \"V2\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 2 4\n\"4\" 4 5\n", kNumbered,
       "was taken"},
      {"1,a,b\n2,b,c\n3,b,d\n", kLettered, "was taken"},
      {"1,2,1\n2,3,2\n2,4,3\n4,5,4\n", kNumbered, "column 3 was not used"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Candidates, HeadersYieldToTheCells) {
  const Accepted cases[] = {
      {"upper,lower,start,end\na,b,2020-01-01,2020-01-02\n"
       "b,c,2020-01-02,2020-01-03\nb,d,2020-01-02,2020-01-04\n",
       kLettered, "was taken"},
      {"taken from the,given to the\na,b\nb,c\nb,d\n", kLettered, "header"},
      {"F,a,b\nF,b,c\nF,b,d\n", kLettered, "was taken"},
      {",a,b\n,b,c\n,b,d\n", kLettered},
      {"0.5,a,b\n0.7,b,c\n0.5,b,d\n", kLettered, "was taken"},
      {"| from | to |\n|:--|--:|\n| a | b |\n| b | c |\n| b | d |\n",
       kLettered},
      {" parent | child\n--------+------\n a | b\n b | c\n b | d\n(3 rows)\n",
       kLettered},
      {"0,1\na,b\nb,c\nb,d\n", kLettered, "header"},
      {"bus1,bus2\nP100,P101\nP101,P102\n", "P100 P100>P101 P101>P102"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Candidates, WordsForNoParentMarkRoots) {
  const std::string head = "id,infector\n";
  const Accepted cases[] = {
      {head + "a,Unknown\nb,a\nc,imported\nd,?\n", "a a>b c d", "line 2"},
      {head + "a,unknown\nb,a\n",
       "unknown>a a>b unknown",
       "",
       {{"source", "unknown"}}},
      {head + "a,Index case\nb,a\nc,Index case\n", "a a>b c", "line 2"},
      {"infector,infectee\nindex case,a\nindex case,b\na,c\n",
       "index case>a index case>b a>c index case"},
      {head + "1,0\n2,1\n3,0\n", "0 0>1 1>2 0>3", "the no-parent option (0)"},
      {head + "1,0\n2,1\n3,0\n", "1 1>2 3", "", {{"no-parent", "0"}}},
      {head + "1,\n2,1\n3,P1\n", "1 1>2 P1>3 P1", "line 4: the parent \"P1\""},
      {"parent,child,weight\na,b,NA\nb,c,2\nb,d,NaN\n", "a a>b:0 b>c:2 b>d:0",
       "weight"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Candidates, TwoColumnsAloneMayHoldIdsLikeFractionsOrDates) {
  const Accepted cases[] = {
      {"from_bus,to_bus\n1.1,1.2\n1.2,1.3\n", "1.1 1.1>1.2 1.2>1.3"},
      {"1.1,1.2\n1.2,1.3\n", "1.1 1.1>1.2 1.2>1.3"},
      {"from,to\n1,1.1\n1,1.2\n2,2.1\n", "1 1>1.1 1>1.2 2 2>2.1"},
      {"source,target\n2024-01-01,2024-01-02\n2024-01-01,2024-01-03\n"
       "2024-01-02,2024-01-04\n",
       "2024-01-01 2024-01-01>2024-01-02 2024-01-01>2024-01-03 "
       "2024-01-02>2024-01-04"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
  Expect(Refused{"from,to,rock\n1.1,1.2,clay\n1.2,1.3,sand\n", "cannot tell"});
}

TEST(Candidates, WithoutAWinnerTheErrorShowsTheColumns) {
  const Refused cases[] = {
      {"name,age,town\nAda,31,Leeds\nBen,45,York\nCy,52,Bath\n", "Ada"},
      {"from,to\n2020-01-01,2020-01-02\n2020-01-02,2020-01-05\n",
       "cannot tell"},
      {"x,y\n0.5,1.25\n0.75,2.5\n1.5,3.5\n", "cannot tell"},
      {"0,1,1\n1,0,0\n1,0,0\n", "a matrix"},
      {",a,b\na,0,1\nb,0,0\n", "a matrix"},
      {"1 Ada\n2 Ben\n#\n1 2\n", "TGF"},
      {"a->b 1\nb->c 2\nb->d 3\n", "arrows"},
      {"id,value\nr,\nr.a,1\nr.a.b,2\nr.c,3\n", "paths"},
      {"from,to,x\na,b,1\nb,c,1\nc,a,1\n", "\"from\" (column 1)"},
  };
  for (const Refused& refused : cases) Expect(refused);
}

TEST(Candidates, PeriodsAndTimesAreNoEdges) {
  for (const char* periods :
       {"a,b,20200101,20200103\nb,c,20200103,20200107\nb,d,20200108,20200110\n",
        "a,b,Jan 2020,Feb 2020\nb,c,Feb 2020,Mar 2020\nb,d,Mar 2020,May "
        "2020\n"}) {
    const std::string table = absl::StrCat("upper,lower,start,end\n", periods);
    Expect(Refused{table, "the columns option (1,2)"});
    Expect(Accepted{table, kLettered, "", {{"columns", "1,2"}}});
  }
  Expect(
      Accepted{"upper,lower,start,end\na,b,43899,43901\nb,c,43902,43905\nb,d,"
               "43906,43910\n",
               kLettered, "was taken"});
  Expect(Accepted{"feeder,line,from,to\n1,1,a,b\n1,2,b,c\n1,3,b,d\n2,4,x,y\n",
                  "a a>b b>c b>d x x>y"});
  Expect(
      Refused{"1 1 2\n1 1 3\n1 2 4\n2 2 5\n2 3 6\n2 3 7\n3 4 8\n3 1 2\n3 1 3\n",
              "the columns option (2,3)",
              {{"undirected", ""}, {"source", "1"}}});
}

TEST(Candidates, WhatMayBeNoVertexIsPointedOut) {
  const Accepted cases[] = {
      {"0,1\n2,3\n1,2\n2,4\n", "0 0>1 1>2 2>3 2>4", "the header option"},
      {"0,1\n2,3\n1,2\n2,4\n", "1 1>2 2>3 2>4", "", {{"header", "yes"}}},
      {"0,1\n0,2\n2,3\n", "0 0>1 0>2 2>3"},
      {",0,1\n2,3,4\n0,1,2\n1,2,3\n", "1 1>2 2>3 3>4"},
      {"case,infector\n1,travel\n2,1\n3,travel\n",
       "travel>1 1>2 travel>3 travel", "line 2: the parent \"travel\""},
      {"id,parent\na,#REF!\nb,a\n", "#REF! #REF!>a a>b", "has no row"},
      {"child,parent\nb,a\nc,b\nd,b\n", kLettered},
      {R"([{"id":1,"parent":false},{"id":2,"parent":1,"tags":[1]}])", "1 1>2"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Candidates, DamagedOrNestedNamesAreRefused) {
  const Refused cases[] = {
      {"parent,child\nr,1.23457E+18\nr,x\n", "line 2: the id"},
      {"[{\"id\":1,\"parent\":null},\n{\"id\":2,\"parent\":{\"id\":1}}]",
       "line 2: a record has a list or an object"},
      {R"([{"id":"a"},{"id":"b","parent":"a"},{"id":"c","parent":["a","b"]}])",
       "a list or an object"},
      {"New York Boston {}\nBoston Lynn {}\n", "more than two names"},
      {"a b\nb c\nc d\nd\n", "may be an adjacency list"},
      {"0 2\n1 {}\n2 {}\n1 0\n2 0\n", "multiline"},
  };
  for (const Refused& refused : cases) Expect(refused);
}

TEST(Candidates, ContactListsKeepTheirPairs) {
  const Flags network = {{"undirected", ""}, {"source", "1"}};
  for (const char* content :
       {"20 1 2\n20 2 3\n40 1 2\n40 2 4\n60 4 5\n60 2 3\n",
        "# Undirected graph\n# Nodes: 5 Edges: 4\n# FromNodeId\tToNodeId\n"
        "1\t2\n2\t1\n2\t3\n2\t4\n4\t5\n"}) {
    const Result result = Read(content, network);
    ASSERT_EQ(result.status, FF_OK) << result.message;
    EXPECT_EQ(Shape(result.instance.get()), kNumbered);
  }
}

// A branching tree among columns that only look like vertices.
class Disguise {
 public:
  explicit Disguise(int seed) : random_(seed) {
    const int count = 30 + Below(300);
    std::vector<int> ids(count);
    std::iota(ids.begin(), ids.end(), Below(2));
    if (Below(2) == 0) std::ranges::shuffle(ids, random_);
    const std::string prefix = Below(3) == 0 ? "P" : "";
    const bool child_first = Below(3) == 0;
    const int before = Below(2) == 0 ? -1 : Below(4);
    const int after = Below(7);
    const std::string delimiter(1, ",;\t "[Below(4)]);
    std::map<std::string, std::string> parts;
    for (int v = 0; v < count; ++v) {
      const std::string child = absl::StrCat(prefix, ids[v]);
      const std::string parent =
          v == 0 ? "NA" : absl::StrCat(prefix, ids[Below(v)]);
      parts[child] = v == 0 ? child : absl::StrCat(parent, ">", child);
      if (v == 0 && !child_first) continue;
      std::vector<std::string> row = {parent, child};
      if (child_first) std::swap(row[0], row[1]);
      if (before >= 0) row.insert(row.begin(), Cell(before, v));
      if (after > 0) row.push_back(Cell(after, v));
      absl::StrAppend(&table, absl::StrJoin(row, delimiter), "\n");
    }
    for (const auto& [name, part] : parts) {
      absl::StrAppend(&shape, shape.empty() ? "" : " ", part);
    }
  }

  std::string table;
  std::string shape;

 private:
  int Below(int end) { return static_cast<int>(random_() % end); }

  std::string Cell(int kind, int row) {
    switch (kind) {
      case 0:
        return absl::StrCat(row);
      case 1:
        return "1";
      case 2:
        return absl::StrCat("2021-03-", 10 + row % 19);
      case 3:
        return absl::StrCat(20 * (1 + row / 3));
      case 4:
        return absl::StrCat(1 + Below(5));
      case 5:
        return absl::StrCat(1 + Below(100));
      default:
        return absl::StrCat("0.", 11 + Below(80));
    }
  }

  std::mt19937 random_;
};

TEST(Candidates, FindTheTreeAmongOtherColumnsOrStop) {
  constexpr int kTables = 1000;
  int refused = 0;
  for (int seed = 0; seed < kTables; ++seed) {
    const Disguise disguise(seed);
    const Result result = Read(disguise.table);
    if (result.status != FF_OK) {
      ++refused;
      continue;
    }
    EXPECT_TRUE(Shape(result.instance.get()) == disguise.shape)
        << "seed " << seed << "\n"
        << disguise.table.substr(0, 200);
  }
  EXPECT_LE(refused, kTables / 100);
}

TEST(Encodings, KeepTheLastCharacter) {
  const Accepted cases[] = {
      {"a,b", "a a>b", "", {{"encoding", "windows-1258"}}},
      {"a,\xE0", "a a>\u05D0", "", {{"encoding", "windows-1255"}}},
      {"a,\x87\x40", "a a>\u2460", "", {{"encoding", "shift_jis"}}},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

}  // namespace
}  // namespace firefighter::test
