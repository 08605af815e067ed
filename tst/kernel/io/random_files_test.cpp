// Random codes in every layout, as they are and with a random token put in.
#include "base/scanner.hpp"
#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/random_codes.hpp"

using namespace codeclass;

namespace {

std::string replaced(std::string text, const std::string& old, const std::string& fresh) {
  for (auto at = text.find(old); at != text.npos; at = text.find(old, at + fresh.size())) {
    text.replace(at, old.size(), fresh);
  }
  return text;
}

enum class Spelling { integer, dotted, power, gap, latex };

// In `before` and `after`, Q, K and N stand for the field's order and the size of the matrix.
struct TableLayout {
  std::string comment;  // with @ for its text
  std::string before;
  std::string between_entries;
  std::string between_rows;
  std::string after;
  Spelling spelling = Spelling::integer;
  bool states_field = false;
};

const std::vector<TableLayout> layouts = {
    {"# @", "", "", "\n", ""},
    {"% @", "", " ", "\n", "\n"},
    {"@", "", "\t", "\n", ""},
    {"@", "\"", "\";\"", "\"\n\"", "\""},
    {"# @", "", ",", ",\n", ","},
    {"@", "K N Q\n", " ", "\n", "\n", Spelling::integer},
    {"@", "Generator matrix over GF(Q):\n ", " ", "\n ", "", Spelling::dotted, true},
    {"@", "? K N Q 1\n", " ", "\n", "", Spelling::integer, true},
    {"@", "[N, K] Linear Code over GF(Q)\n[", " ", "]\n[", "]", Spelling::power, true},
    {"// @", "F<w> := GF(Q);\nC := LinearCode<F, N |\n[", ",", "],\n[", "]>;", Spelling::power,
     true},
    {"/* @ */", "F<w> := GF(Q);\nG := Matrix(F, K, N, [", ", ", ",\n", "]);", Spelling::power,
     true},
    {"// @", "F<w> := GF(Q); S := KMatrixSpace(F, K, N);\nG := S![", ",", ",", "];",
     Spelling::power, true},
    {"# @", "G := [ [ ", ", ", " ],\n  [ ", " ] ];;\nC := GeneratorMatCode(G, GF(Q));",
     Spelling::gap, true},
    {"# @", "F.<w> = GF(Q)\nG = matrix(F, [[", ", ", "],\n [", "]])", Spelling::power, true},
    {"# @", "G = np.array([[", ", ", "],\n    [", "]], dtype=np.uint8)"},
    {"# @", "[[", ". ", ".]\n [", ".]]"},
    {"% @", "G = [", " ", "; ", "];"},
    {"% @", "G = [", " ", "\n     ", "];"},
    {"(* @ *)", "{{", ", ", "},\n {", "}}"},
    {"# @", "G <- matrix(c(", ",", ",\n", "), nrow = K, byrow = TRUE)"},
    {"# @", "{\n \"generator\": [\n  [\n", ",\n", "\n  ],\n  [\n", "\n  ]\n ],\n \"q\": Q\n}",
     Spelling::integer, true},
    {"% @", "$G = \\begin{pmatrix} ", " & ", " \\\\\n", "\\end{pmatrix}$", Spelling::latex},
    {"@", "\\left[\\begin{array}{*{N}{c}}\n", "&", "\\\\ ", "\\\\\n\\end{array}\\right]",
     Spelling::latex},
};

std::string spelt(const Field& field, Element entry, Spelling spelling) {
  if (spelling == Spelling::gap) {
    return entry == 0 ? text("0*Z(", field.order(), ')')
                      : text("Z(", field.order(), ")^", field.log(entry));
  }
  if (entry >= field.characteristic() && spelling == Spelling::power)
    return text("w^", field.log(entry));
  if (entry >= field.characteristic() && spelling == Spelling::latex) {
    return text("\\omega^{", field.log(entry), '}');
  }
  return entry == 0 && spelling == Spelling::dotted ? "." : std::to_string(entry);
}

std::string laid_out(const TableLayout& layout, const Field& field, const Matrix& matrix) {
  const auto filled = [&](const std::string& pattern) {
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      const bool is_alone = !is_letter(pattern[i + 1]) && (i == 0 || !is_letter(pattern[i - 1]));
      const std::size_t which = is_alone ? std::string("QKN").find(pattern[i]) : 3;
      const int values[] = {field.order(), matrix.rows(), matrix.columns()};
      result += which < 3 ? std::to_string(values[which]) : std::string(1, pattern[i]);
    }
    return result;
  };
  std::string file = filled(layout.before);
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) {
      file += j > 0 ? layout.between_entries : (i > 0 ? layout.between_rows : "");
      file += spelt(field, matrix(i, j), layout.spelling);
    }
  }
  return file + filled(layout.after);
}

Matrix random_basis(Random& random, const Field& field) {
  const int n = random.between(5, 14);
  const int k = random.between(2, n - 1);
  Matrix rows = random_matrix(random, field, k, n);
  while (LinearCode(field, rows).dimension() < k) rows = random_matrix(random, field, k, n);
  return rows;
}

// A file with the token in it must be refused, or give these codes and quote the token.
struct Outcomes {
  void check(std::string file, std::size_t place, const std::string& token,
             const std::vector<LinearCode>& codes) {
    file.insert(place, ' ' + token + ' ');
    INFO(file);
    std::string messages;
    std::vector<LinearCode> read;
    try {
      read = codes_in(file, {&codes[0].field()}, messages);
    } catch (const InputError&) {
      ++refused;
      return;
    }
    ++quoted;
    CHECK(read == codes);
    CHECK_THAT(messages, mentions("not read") && mentions(token));
  }

  int refused = 0;
  int quoted = 0;
};

// The tokens mean nothing where they land, although some would in another place.
const std::vector<std::string> idle_tokens = {"lengthen", "not", "Dual", "f(y)",
                                              "@",        "?",   "null", "sparse"};

// A place in the file that is not inside a word or a number.
std::size_t place_between_tokens(Random& random, const std::string& file) {
  while (true) {
    const std::size_t place = random.below(file.size() + 1);
    if (place == 0 || !is_name_character(file[place - 1]) || !is_name_character(file[place]))
      return place;
  }
}

}  // namespace

TEST_CASE("random codes are read back from every layout") {
  Random random(13);
  const auto one_of = [&](const auto& list) { return list[random.below(list.size())]; };
  const std::vector<std::string> titles = {"Code 17", "A good code (from the table)",
                                           "The next code, found on 2024-03-09"};
  for (int round = 0; round < 40; ++round) {
    for (const TableLayout& layout : layouts) {
      const Field& field = Field::of(one_of(std::vector{2, 2, 3, 4, 5, 7, 8, 9, 11, 16, 49}));
      if (layout.between_entries.empty() && field.order() > 10) continue;
      std::vector<LinearCode> codes;
      std::string file(random.below(2), '\n');
      for (int left = random.between(1, 4); left > 0; --left) {
        const Matrix rows = random_basis(random, field);
        codes.emplace_back(field, rows);
        file += random.below(3) == 0 ? "\n" : replaced(layout.comment, "@", one_of(titles)) + '\n';
        file += laid_out(layout, field, rows) + std::string(random.between(1, 2), '\n');
      }
      if (random.below(3) == 0) file.pop_back();
      const std::string line_end = one_of(std::vector<std::string>{"\n", "\r\n", "\r", " \n"});
      file = (random.below(4) == 0 ? "\uFEFF" : "") + replaced(file, "\n", line_end);
      INFO("q = " << field.order() << '\n' << replaced(file, "\r", "\n"));
      CHECK(codes_in(file, layout.states_field || field.order() == 2 ? 0 : field.order()) == codes);
    }
  }
}

TEST_CASE("a random token in a file is quoted or refused, and never changes the codes") {
  Random random(22);
  const auto one_of = [&](const auto& list) { return list[random.below(list.size())]; };
  Outcomes outcomes;
  for (int round = 0; round < 60; ++round) {
    const Field& field = Field::of(one_of(std::vector{2, 3, 5, 7}));
    const std::vector<Matrix> bases = {random_basis(random, field), random_basis(random, field)};
    const std::vector<LinearCode> codes = {{field, bases[0]}, {field, bases[1]}};
    for (const TableLayout& layout : layouts) {
      const std::string file =
          laid_out(layout, field, bases[0]) + "\n\n" + laid_out(layout, field, bases[1]) + '\n';
      outcomes.check(file, place_between_tokens(random, file), one_of(idle_tokens), codes);
    }
    for (const CodeFormat format : file_formats) {
      // The last record of jsonl is an account of the run, and any member may stand in it.
      const std::string file = file_of(codes, format);
      outcomes.check(file, place_between_tokens(random, file.substr(0, file.rfind("{\"type\""))),
                     one_of(idle_tokens), codes);
    }
  }
  CHECK(outcomes.refused > 500);
  CHECK(outcomes.quoted > 50);
}

TEST_CASE("a minus sign that is put before a random entry negates it, or is refused") {
  Random random(23);
  int negated = 0;
  for (int round = 0; round < 20; ++round) {
    for (const TableLayout& layout : layouts) {
      if (layout.spelling == Spelling::gap) continue;
      const Field& field = Field::of(round % 2 == 0 ? 5 : 7);
      Matrix rows = random_basis(random, field);
      Element& entry = rows(random.below(rows.rows()), random.below(rows.columns()));
      // The entry is found in the text as the only place where two files differ.
      entry = 1;
      const std::string other = laid_out(layout, field, rows);
      entry = 2;
      std::string file = laid_out(layout, field, rows);
      file.insert(std::ranges::mismatch(file, other).in1, '-');
      entry = field.negate(2);
      INFO(file);
      if (layout.between_entries.empty() || contains(layout.after, "uint8")) {
        CHECK_THROWS_AS(codes_in(file, field.order()), InputError);
      } else if (LinearCode(field, rows).dimension() == rows.rows()) {
        CHECK(codes_in(file, field.order()) == std::vector{LinearCode(field, rows)});
        ++negated;
      }
    }
  }
  CHECK(negated > 300);
}
