#include <gtest/gtest.h>

#include <random>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "tests/io/client.h"

namespace firefighter::test {
namespace {

using std::string_literals::operator""s;

// For text in Latin-1.
std::string Widened(std::string_view text, size_t width, bool big_endian) {
  std::string wide;
  for (const char c : text) {
    wide.append(width, '\0');
    wide[wide.size() - (big_endian ? 1 : width)] = c;
  }
  return wide;
}

TEST(Table, EverySavedFormHasTheTreeAndOptimumOfTheCleanOne) {
  const std::string rows = "1,2,5\n1,3,1.5\n3,4,4\n3,5,3\n2,6,2\n";
  const std::string clean = "parent,child,weight\n" + rows;
  const auto with = [&](const char* from, const char* to) {
    return absl::StrReplaceAll(clean, {{from, to}});
  };
  const std::string shape = "1 1>2:5 1>3:1.5 3>4:4 3>5:3 2>6:2";
  const Accepted forms[] = {
      {clean, shape},
      {with(",", ";"), shape},
      {with(",", "\t"), shape},
      {with(",", "|"), shape},
      {with(",", " "), shape},
      {with(",", " \t  "), shape},
      {with(",", " , "), shape},
      {with(",", ",\u00A0"), shape},
      {with("\n", "\r\n"), shape},
      {with("\n", "\r"), shape},
      {with("\n", "\r\r\n"), shape},
      {with("\n", ",\n"), shape},
      {with("\n", "\n\n , ,\n"), shape},
      {with("\n", "\n# it's \"noted, twice\n% so\n// so\n"), shape},
      {clean.substr(0, clean.size() - 1), shape},
      {clean + "\x1A", shape},
      {clean + "\uFEFF" + clean, shape},
      {"\uFEFF" + clean, shape},
      {"\xFF\xFE" + Widened(clean, 2, false), shape},
      {"\xFE\xFF" + Widened(clean, 2, true), shape},
      {"\xFF\xFE\0\0"s + Widened(clean, 4, false), shape},
      {Widened(clean, 2, false), shape},
      {Widened(clean, 2, true), shape},
      {"sep=;\n" + with(",", ";"), shape},
      {"```csv\n" + clean + "```\n", shape},
      {"# " + clean, shape},
      {"# exported\n#" + with(",", "\t"), shape},
      {"Pipes, north\n\n" + clean, shape, "line 1: left out as a title"},
      {"From parent to child\n" + with(",", " "), shape, "title"},
      {"Ids,,Values\n" + with("weight\n", "weight\n-,-,kg\n"), shape, "title"},
      {clean + "Total,,15.5\n", shape, "line 7: left out as a row of totals"},
      {clean + "1,2,5\n", shape},
      {clean + ",1,\n", shape},
      {clean + "NA,1,NA\n", shape},
      {clean + "#N/A,1,0\n", shape},
      {clean + "-1,1,0\n", shape},
      {clean + "1,1,7\n", shape},
      {clean + "#6,7,1\n", shape, "line 7: left out as a comment"},
      {"PARENT,Child ,Weight (kg)\n" + rows, shape},
      {"Parent ID,Unique ID,weight\n" + rows, shape, "has no row"},
      {"parent_tax_id,tax_id,node_weight\n" + rows, shape},
      {"Manager,Employee,Weight\n" + rows, shape},
      {"infector,infectee,weight\n" + rows, shape},
      {"from,to,load\n" + rows, shape, "", {{"weight", "LOAD"}}},
      {"source,target,weight\n" + rows, shape, "", {{"weight", "weight"}}},
      {"p,q,w\n" + rows, shape, "", {{"columns", "p,q"}, {"weight", "3"}}},
      {rows, shape, "", {{"weight", "3"}}},
      {"Pipes\n" + rows, shape, "title", {{"weight", "3"}}},
      {absl::StrCat(
           "\"", absl::StrReplaceAll(clean, {{",", "\",\""}, {"\n", "\"\n\""}}),
           "\""),
       shape},
      {absl::StrReplaceAll(clean, {{",", ";"}, {".", ","}}), shape},
      {absl::StrReplaceAll(rows, {{",", " "}, {".", ","}}),
       shape,
       "",
       {{"weight", "3"}}},
      {with("1.5", "\"1,5\""), shape},
      {"weight,note,child,parent\n5,\"a,\nb\",2,1\n1.5,,3,1\n4,6\" pipe,4,3\n"
       "3,,5,3\n2,,6,2\n",
       shape},
      {",id,parent,weight\n0,1,,0\n1,2,1.0,5\n2,3,1.0,1.5\n3,4,3.0,4\n"
       "4,5,3.0,3\n5,6,2.0,2\n",
       shape},
      {"\"parent\" \"child\" \"weight\"\n\"a\" 1 2 5\n\"b\" 1 3 1.5\n"
       "\"c\" 3 4 4\n\"d\" 3 5 3\n\"e\" 2 6 2\n",
       shape},
  };
  for (const Accepted& form : forms) {
    Expect(form);
    EXPECT_EQ(Optimum(Read(form.content, form.flags).instance.get()), 11);
  }
}

TEST(Table, FindsTheColumns) {
  const std::string shape = "1 1>2 2>3";
  const std::string rows = "\n7,1,2\n8,2,3\n";
  const Accepted cases[] = {
      {"line,From Bus,To Bus" + rows, shape},
      {"line,fbus,tbus" + rows, shape},
      {"line,node1,node2" + rows, shape},
      {"line,u,v" + rows, shape},
      {"id,src,dst" + rows, shape},
      {"line,from_pole,to_pole" + rows, shape},
      {"line,FromNodeId,ToNodeId" + rows, shape},
      {",left,right" + rows, shape, "the columns option chooses"},
      {"TARGET,SOURCE\n2,1\n3,2\n", shape},
      {"case_id,source\n1,\n2,1\n3,2\n", shape},
      {"name,id,parent\nx,1,\ny,2,1\nz,3,2\n", shape},
      {"id,topic,parent\n7,1,\n8,2,1\n9,3,2\n", shape},
      {"id,mother,father\n1,,\n2,1,1\n3,2,\n", shape, "could also be in"},
      {"id,parent\n1\n2,1\n3,2\n", shape},
      {"1,\n2,1\n3,2\n", shape, "column 2 was taken for the parent"},
      {"1,-1\n2,1\n3,2\n", shape, "column 2 was taken for the parent"},
      {",1\n1,2\n2,3\n", shape},
      {"2,1\n3,2\n", shape, "", {{"columns", "2,1"}}},
      {"2,1\n2,3\n", shape, "", {{"source", "1"}}},
      {"1 2 {'weight': 3}\n2 3 {}\n", shape, "may weigh the edge"},
      {"1 2 # first\n2 3\n", shape},
      {"1\t2\n2 3\n", shape},
      {"1,2,9\n2,3,9\n", shape, "the weight column option (3)"},
      {"source,target,weight\n1,2,9\n2,3,9\n", shape, "may weigh the edge"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Table, TellsAHeaderFromAnEdge) {
  const Accepted cases[] = {
      {"ann,bob\n", "ann ann>bob"},
      {"ann,bob\nbob,cy\n", "ann ann>bob bob>cy"},
      {"a,b\nc,d\n", "a a>b c c>d"},
      {"u,v\nv,w\n", "u u>v v>w"},
      {"root,1\n1,2\n", "root>1 1>2 root"},
      {"ceo,manager\nmanager,employee\n", "ceo manager>employee ceo>manager"},
      {"older,newer\nann,bob\nbob,cy\n", "ann ann>bob bob>cy",
       "the header option (absent)"},
      {"parent,child\n", "parent>child parent", "", {{"header", "no"}}},
      {"1,2\n2,3\n", "2 2>3", "", {{"header", "yes"}}},
      {"bob,cy\n" + Repeated("ann,dan\n", 300) + "ann,bob\n",
       "ann ann>bob bob>cy ann>dan"},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Table, KeepsNames) {
  const std::string head = "parent,child\n";
  const Accepted cases[] = {
      {head + "1234567890123456789,1234567890123456788\n",
       "1234567890123456789>1234567890123456788 1234567890123456789"},
      {head + "7,007\n", "7>007 7"},
      {head + "1,1e+05\n100000,2\n", "1 1>100000 100000>2"},
      {head + "1,1.0\n1.0,1.1\n", "1 1>1.0 1.0>1.1"},
      {head + "a,12.0\na,b\n", "a>12.0 a a>b"},
      {head + "a,12\n12.0,b\n", "a>12 a 12>b"},
      {head + "\" a\",\"b,\"\"c\"\"\r\nd\"\n", " a  a>b,\"c\"\r\nd"},
      {head + "\"Big\" Al,O'Neil\n", "\"Big\" Al \"Big\" Al>O'Neil"},
      {head + "a,#b\n#b,c\n", "a>#b a #b>c"},
      {head + "#a,#b\n#b,#c\n", "#a #a>#b #b>#c"},
      {head + "World,NA\nNA,US\n", "World>NA NA>US World", "is a vertex"},
      {head + "NA,a\na,b\na,NA\nb,NA\n", "a a>b", "no child"},
      {head + "NA,a\n", "NA NA>a", "", {{"source", "NA"}}},
      {head + "New York,New Jersey\n", "New York>New Jersey New York"},
      {"Doe, J;Roe, K\nRoe, K;Poe, L\n", "Doe, J Roe, K>Poe, L Doe, J>Roe, K"},
      {"(0, 0)\t(0, 1)\n(0, 1)\t(1, 1)\n",
       "(0, 0) (0, 0)>(0, 1) (0, 1)>(1, 1)"},
      {"<a>,{b}\n{b},<c/>\n", "<a> {b}><c/> <a>>{b}"},
      {head + "Zo\xEB,\x80\n", "Zo\u00EB Zo\u00EB>\u20AC", "windows-1252"},
      {head + "a,Zo\xEB\nZo\u00EB,b\n", "a>Zo\u00EB a Zo\u00EB>b", "line 2"},
      {head + "\xDF,a\n",
       "\u042F>a \u042F",
       "",
       {{"encoding", "windows-1251"}}},
      {head + "a\0,b\0\0\n"s, "a a>b", "NUL"},
      {head + "a,Bob\nbob,c\n", "a>Bob a bob bob>c", "almost alike"},
      {head + "a,\u00E9\ne\u0301,c\n", "a e\u0301>c e\u0301 a>\u00E9",
       "almost alike"},
      {head + "a,b\n\uFF42.,c\n", "a a>b \uFF42.>c \uFF42.", "almost alike"},
      {head + "A,b\na,c\n", "A a A>b a>c", "almost alike"},
      {head + ",a\n", "a"},
      {"a;b,c\n", "a;b a;b>c", "", {{"delimiter", ","}}},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Table, ReadsWeights) {
  const std::string head = "parent;child;weight\n";
  const Accepted cases[] = {
      {head + "a;b;1.234\na;c;2,5\n", "a a>b:1234 a>c:2.5"},
      {head + "a;b;1.234\na;c;2.5\n", "a a>b:1.234 a>c:2.5"},
      {head + "a;b;1,234.5\na;c;1 000\n", "a a>b:1234.5 a>c:1000"},
      {head + "a;b;0,125\na;c;1,250\n", "a a>b:0.125 a>c:1.25"},
      {head + "a;b;+1e3\na;c;-0\n", "a a>b:1000 a>c:0"},
      {head + "a;b;1,234\n", "a a>b:1.234", "", {{"decimal", ","}}},
      {head + "a;b;1,234\n", "a a>b:1234", "", {{"decimal", "."}}},
      {"parent,child,weight\na,b,1.234\n", "a a>b:1.234"},
      {head + "a;b;2\na;c;\n", "a a>b:2 a>c:0",
       "1 vertex without one, such as \"c\""},
      {head + ";a;3\na;b;2\n", "b>a:3 b", "", {{"source", "b"}}},
  };
  for (const Accepted& accepted : cases) Expect(accepted);
}

TEST(Table, NamesTheCauseThePlaceAndTheFlag) {
  const std::string head = "parent,child,weight\n";
  const Refused cases[] = {
      {"", "the file is empty"},
      {"\uFEFF \n", "the file is empty"},
      {"# nothing\n", "the file is empty"},
      {head, "the table is empty"},
      {"a\nb\n", "line 1: \"a\" is a single column"},
      {head + "a,b,1\n\nb,c,1\nc,a,1\n",
       "line 4: not a tree: there is a cycle \"b\" - \"c\" - \"a\" - \"b\""},
      {head + "a,b,1\nb,b,1\n", "line 3: not a tree: there is a cycle \"b\""},
      {head + "a,\"c\n\",1\nb,\"c\n\",1\n",
       "line 4: vertex \"c\\n\" has two parents"},
      {head + "a,b,1\n", "two sources", {{"source", "a"}, {"source", "b"}}},
      {head + "a,b,1\n",
       "unknown source \"c'\" (the source option)",
       {{"source", "c'"}}},
      {head + "a,b,-1\n", "line 2: the weight -1 of vertex \"b\" is negative"},
      {head + "a,b,NaN\n", "there are no weights in"},
      {head + "a,b,ten\n",
       "line 2: the weight \"ten\" of vertex \"b\" is not a"},
      {head + "a,b,0x10\n", "is not a number"},
      {head + "a,b,1e999\n", "overflows"},
      {head + "a,b,8e307\na,c,8e307\n", "line 3: the weight 8e+307"},
      {head + "a,b,1\na,b,2\n", "contradicts its earlier weight 1"},
      {head + "a,b,\n", "there are no weights in \"weight\""},
      {head + "a,b,\"1,234\"\n", "with the decimal mark option"},
      {"parent;child;weight\na;b;1.234\n", "with the decimal mark option"},
      {head + "a,b,1.5\na,c,\"2,5\"\n", "line 3: the weight \"2,5\""},
      {head + "a,b,1,5\n", "line 2: the row has 4 cells but the header has 3"},
      {head + "a,\"b,1\na,c,1\n", "line 2: a quote is never closed"},
      {head + "1,1.23457E+18,1\n", "line 2: the id \"1.23457E+18\" was saved"},
      {head + "a,b\0c,1\n"s, "line 2: a NUL byte"},
      {head + "a,\xE9,1\n",
       "line 2: the text is not valid",
       {{"encoding", "utf-8"}}},
      {head, "unknown encoding", {{"encoding", "klingon"}}},
      {head, "delimiter", {{"delimiter", "::"}}},
      {head, "decimal mark", {{"decimal", ";"}}},
      {head + "a,b,1\n",
       "no column \"up\" (the columns option): the columns are \"parent\"",
       {{"columns", "up,child"}}},
      {"1,2\n",
       "no column \"3\" (the weight column option)",
       {{"weight", "3"}}},
      {"1,2\n", "as both parent and child", {{"columns", "1,1"}}},
      {"a,a,b\n1,2,3\n", "several columns are headed", {{"columns", "a,b"}}},
      {"pipe,size,left,right\np,8,1,2\nq,9,3,4\n", "with the columns option"},
      {"ann,bob\ncy,dan\neve,fay\n", "the header option (present) or"},
      {head + "a," + std::string(65'537, 'b') + ",1\n",
       "line 2: the name",
       {},
       FF_LIMIT_EXCEEDED},
      {"a,b\n" + Repeated("c,", 65'536),
       "65536 columns",
       {},
       FF_LIMIT_EXCEEDED},
  };
  for (const Refused& refused : cases) Expect(refused);
}

TEST(Table, DescribesHowItWasRead) {
  const Result result = Read("to;from;load\nb;a;1,5\nd;c;2\n",
                             {{"source", "b"}, {"weight", "load"}});
  EXPECT_STREQ(ff_instance_description(result.instance.get()),
               "format: table separated by semicolons\n"
               "columns: parent \"from\" (column 2), child \"to\" (column 1)\n"
               "sources: \"b\" (as named; edges have no direction)\n"
               "weights: \"load\" (column 3), with decimal commas\n"
               "vertices: 4, of which the fire cannot reach 2");
}

// Mixes the kinds of name that take different paths through the reader.
TEST(Table, ReadsRandomTreesExactly) {
  std::mt19937 random(1);
  for (const int count : {2, 33, 500, 20'000}) {
    std::vector<std::string> names = {"0"};
    std::vector<int> parents = {-1};
    std::vector<std::string> rows;
    for (int vertex = 1; vertex < count; ++vertex) {
      const char* prefixes[] = {"", "", "9000000000", "v",
                                "a much longer name "};
      names.push_back(absl::StrCat(prefixes[random() % 5], 5 * vertex));
      parents.push_back(static_cast<int>(random() % vertex));
      rows.push_back(absl::StrCat(names[parents[vertex]], ",", names[vertex],
                                  ",", vertex, "\n"));
    }
    std::shuffle(rows.begin(), rows.end(), random);
    std::string table = "parent,child,weight\n";
    for (const std::string& row : rows) table += row;
    const Result result = Read(table);
    const ff_instance* instance = result.instance.get();
    ASSERT_EQ(ff_instance_vertex_count(instance), count) << result.message;
    std::vector<int32_t> read_parents(count);
    std::vector<double> weights(count);
    ff_instance_get_spread(instance, count, read_parents.data(), nullptr);
    ff_instance_get_weights(instance, count, weights.data());
    for (int vertex = 1; vertex < count; ++vertex) {
      int32_t read = -1;
      ASSERT_EQ(ff_instance_find_vertex(instance, names[vertex].c_str(), &read),
                FF_OK);
      ASSERT_EQ(weights[read], vertex);
      ASSERT_EQ(ff_instance_vertex_name(instance, read_parents[read]),
                names[parents[vertex]]);
    }
  }
}

}  // namespace
}  // namespace firefighter::test
