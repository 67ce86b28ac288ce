#include "src/io/formats/nexus.h"

#include <algorithm>
#include <cstring>

#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "src/base/status.h"
#include "src/io/messages.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

// After Maddison, Swofford and Maddison, "NEXUS: an extensible file format for
// systematic information", Systematic Biology 46, 1997.
class NexusTokens {
 public:
  explicit NexusTokens(absl::string_view text)
      : text_(text), at_(text.data()) {}

  // Takes a word, a quoted word, or one of , ; = and returns false at the end.
  bool Next();
  const std::string& word() const { return word_; }
  bool Is(absl::string_view keyword) const {
    return !quoted_ && absl::EqualsIgnoreCase(word_, keyword);
  }
  // Like Next, but false at the semicolon that ends a command.
  bool NextInCommand() { return Next() && !Is(";"); }
  size_t offset() const { return at_ - text_.data(); }
  int64_t line() const { return CountLineEnds(text_.substr(0, offset())) + 1; }

 private:
  absl::string_view text_;
  const char* at_;
  std::string word_;
  bool quoted_ = false;
};

bool NexusTokens::Next() {
  for (int64_t depth = 0; *at_ != '\0'; ++at_) {
    if (depth == 0 && *at_ != '[' && !absl::ascii_isspace(*at_)) break;
    depth += *at_ == '[' ? 1 : *at_ == ']' ? -1 : 0;
  }
  if (*at_ == '\0') return false;
  const char quote = *at_;
  quoted_ = quote == '\'' || quote == '"';
  if (!quoted_) {
    word_.assign(at_, std::max<size_t>(1, std::strcspn(at_, " \t\r\n[,;=")));
    at_ += word_.size();
    return true;
  }
  word_.clear();
  for (++at_; *at_ != '\0'; word_ += *at_++) {
    if (*at_ != quote) continue;
    ++at_;
    if (*at_ != quote) break;  // A doubled quote stands for one.
  }
  return true;
}

absl::Status ReadTranslation(NexusTokens& tokens, NexusTree& tree) {
  tree.taxa.clear();
  tree.is_translated = true;
  while (tokens.NextInCommand()) {
    const std::string key = tokens.word();
    std::string taxon;
    bool more = false;
    while ((more = tokens.NextInCommand()) && !tokens.Is(",")) {
      absl::StrAppend(&taxon, taxon.empty() ? "" : " ", tokens.word());
    }
    if (taxon.empty() || !tree.taxa.emplace(key, taxon).second) {
      return InvalidAt(tokens.line(), "the translate table gives ", Quoted(key),
                       taxon.empty() ? " no name" : " twice");
    }
    if (!more) break;
  }
  return absl::OkStatus();
}

// Without a translate table, a tree may give a taxon's place in their list.
NexusTree::Taxa ReadTaxa(NexusTokens& tokens) {
  NexusTree::Taxa taxa;
  for (int64_t place = 1; tokens.NextInCommand(); ++place) {
    taxa.emplace(absl::StrCat(place), tokens.word());
    if (IsDigits(tokens.word())) taxa[tokens.word()] = tokens.word();
  }
  return taxa;
}

}  // namespace

absl::StatusOr<NexusTree> FindNexusTree(absl::string_view text) {
  NexusTokens tokens(text);
  NexusTree tree;
  tokens.Next();  // #NEXUS
  bool in_trees = false;
  std::string title;
  std::map<std::string, NexusTree::Taxa> taxa_by_title;
  const auto next_title = [&] {
    tokens.NextInCommand();
    return absl::StrReplaceAll(absl::AsciiStrToLower(tokens.word()),
                               {{"_", " "}});
  };
  while (tokens.Next()) {
    const bool is_tree = in_trees && (tokens.Is("tree") || tokens.Is("utree"));
    if (tree.offset > 0) {
      tree.has_more_trees = is_tree;
      if (is_tree) break;
    } else if (is_tree) {
      while (tokens.NextInCommand() && !tokens.Is("=")) {
      }
      if (!tokens.Is("="))
        return InvalidAt(tokens.line(), "the NEXUS tree has no \"=\"");
      tree.offset = tokens.offset();
    } else if (tokens.Is("taxlabels")) {
      tree.taxa = taxa_by_title[title] = ReadTaxa(tokens);
    } else if (tokens.Is("title")) {
      title = next_title();
    } else if (in_trees && tokens.Is("link") && !tree.is_translated) {
      while (tokens.NextInCommand() && !tokens.Is("taxa")) {
      }
      if (tokens.Is("taxa") && tokens.NextInCommand()) {
        const auto linked = taxa_by_title.find(next_title());
        if (linked != taxa_by_title.end()) tree.taxa = linked->second;
      }
    } else if (in_trees && tokens.Is("translate")) {
      FF_RETURN_IF_ERROR(ReadTranslation(tokens, tree));
    }
    if (tokens.Is("begin")) in_trees = tokens.Next() && tokens.Is("trees");
    while (!tokens.Is(";") && tokens.Next()) {
    }
  }
  if (tree.offset == 0)
    return Invalid("the NEXUS file has no block \"trees\" with a tree");
  return tree;
}

}  // namespace firefighter::io
