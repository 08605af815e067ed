#include "io/circulant/circulants.hpp"
#include "support/catch.hpp"
#include "support/code_text.hpp"
#include "support/command_runner.hpp"
#include "support/matrices.hpp"
#include "support/random_codes.hpp"

using namespace codeclass;

namespace {

// Writes out all the twisted circulants, entry by entry. Each row of `first_rows` holds the first
// rows of one row of circulants, side by side.
LinearCode code_of_circulants(const Field& field, const CirculantShape& shape,
                              const Matrix& first_rows) {
  const int m = shape.order;
  Matrix matrix(first_rows.rows() * m, first_rows.columns());
  for (int i = 0; i < matrix.rows(); ++i) {
    for (int j = 0; j < matrix.columns(); ++j) {
      const int row = i % m, column = j % m, block = j / m;
      const Element entry = first_rows(i / m, block * m + (column - row + m) % m);
      matrix(i, shape.is_interleaved ? column * shape.index + block : j) =
          column < row ? field.multiply(shape.constant, entry) : entry;
    }
  }
  return {field, matrix};
}

// The style is "" for whole first rows, "x" for polynomials, or a value of `coefficients`.
std::string circulant_text(std::span<const Element> row, const std::string& style) {
  std::vector<int> entries(row.begin(), row.end());
  while (!style.empty() && entries.size() > 1 && entries.back() == 0) entries.pop_back();
  if (style == "descending") std::ranges::reverse(entries);
  std::ostringstream out;
  unsigned long value = 0;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    value |= static_cast<unsigned long>(entries[i]) << i;
    if (style == "x") out << (i > 0 ? " + " : "") << entries[i] << "x^" << i;
    if (style != "x" && style != "octal") out << entries[i] << ' ';
  }
  if (style == "octal") out << std::oct << value;
  return out.str();
}

std::string circulant_file(const Field& field, const CirculantShape& shape,
                           const Matrix& first_rows, const std::string& style) {
  std::string file =
      text("circulant q=", field.order(), " n=", first_rows.columns(), " order=", shape.order,
           " constant=", int{shape.constant}, " generators=", first_rows.rows(),
           shape.is_interleaved ? " columns=interleaved" : "",
           style.size() > 1 ? " coefficients=" + style : "");
  for (int i = 0; i < first_rows.rows(); ++i) {
    for (int j = 0; j < first_rows.columns(); j += shape.order)
      file +=
          (j > 0 ? "," : "\n") + circulant_text(first_rows.row(i).subspan(j, shape.order), style);
  }
  return file;
}

std::string as_circulants(const LinearCode& code) {
  return text_of_code(CodeFormat::circulant, code);
}

LinearCode code_of_ring(const std::string& settings, const std::string& body) {
  return codes_in("circulant " + settings + '\n' + body).at(0);
}

const std::string hamming_header = "circulant q=2 n=7 order=7 constant=1";

}  // namespace

TEST_CASE("random quasi-twisted codes are read in each style, and written with few generators") {
  Random random(25);
  for (int round = 0; round < 1500; ++round) {
    const Field& field = Field::of(std::vector{2, 2, 2, 3, 4, 5, 8, 9, 13, 16}[random.below(10)]);
    const CirculantShape shape = {random.between(1, 15), random.between(1, 4),
                                  Element(random.between(1, field.order() - 1)),
                                  random.below(2) == 0};
    const Matrix rows =
        random_matrix(random, field, random.between(1, 3), shape.order * shape.index);
    const LinearCode code = code_of_circulants(field, shape, rows);
    for (const std::string style : {"", "x", "ascending", "descending", "octal"}) {
      // Over a large field, a lone "12" may be one coefficient or two, and is refused.
      if (style.size() > 1 && field.order() > (style == "octal" ? 2 : 10)) continue;
      INFO(circulant_file(field, shape, rows, style));
      CHECK(codes_in(circulant_file(field, shape, rows, style)) == std::vector{code});
    }
    CHECK(circulant_generators(code, shape).rows() <= rows.rows());
    for (const LinearCode& each : {code, code.dual()}) {
      INFO(as_circulants(each));
      CHECK(largest_circulant_shape(each).order >= shape.order);
      CHECK(codes_in(as_circulants(each)) == std::vector{each});
    }
  }
}

TEST_CASE("a constacyclic code is written as its monic generator polynomial") {
  for (const auto& [settings, polynomial] : std::vector<std::pair<std::string, std::string>>{
           {"q=2 n=7 k=4 order=7 constant=1", "x^3 + x + 1"},
           {"q=2 n=23 k=12 order=23 constant=1", "x^11 + x^9 + x^7 + x^6 + x^5 + x + 1"},
           {"q=3 n=11 k=6 order=11 constant=1", "x^5 + x^4 + 2*x^3 + x^2 + 2"},
           {"q=3 n=4 k=2 order=4 constant=2", "x^2 + x + 2"},
           {"q=4 n=5 k=3 order=5 constant=1", "x^2 + w^1*x + 1"}}) {
    CHECK(as_circulants(code_of_ring(settings, polynomial)) ==
          text("circulant version=1 ", settings, '\n', polynomial, '\n'));
  }
}

TEST_CASE("a double circulant code keeps its identity block, and a code without a shift its rows") {
  const std::string settings = "q=2 n=14 k=7 order=7 constant=1";
  CHECK(as_circulants(code_of_ring(settings, "1, x + x^2 + x^4")) ==
        "circulant version=1 " + settings + "\n1000000, 0110100\n");
  CHECK(as_circulants({Field::of(2), matrix_of({{1, 0, 1}, {0, 1, 0}})}) ==
        "circulant version=1 q=2 n=3 k=2 order=1 constant=1 generators=2\n1, 0, 1\n0, 1, 0\n");
}

TEST_CASE("the spellings of papers and editors give the same code") {
  const std::string golay = "q=3 n=11 k=6 order=11 constant=1";
  for (const std::string body :
       {"x⁵ + x⁴ − x³ + x² − 1", "g(x) = x^{5}+x^{4}+2x^{3}+x^{2}+2", "-1+X**2-X**3+X**4+X**5",
        "x_1^5+x_1^4-x_1^3+x_1^2-Z(3)^0", "x⁵·(x^5 + x^4 - x^3 + x^2 - 1)", "20121100000",
        "x¹⁰ + x⁹ − x⁸ + x⁷ − x⁵", "(x^2)^2(x + 1) - x^2 (x - 1) - 1", "-0+-++00000",
        "(-1, 0, 1, -1, 1, 1, 0, 0, 0, 0, 0)", "[2 0 1 2 1 1 0 0 0 0 0]", "\"201211 00000\";;"}) {
    INFO(body);
    CHECK(code_of_ring(golay, body) == code_of_ring(golay, "x^5 + x^4 + 2*x^3 + x^2 + 2"));
  }
  const std::string quaternary = "q=4 n=10 order=5 constant=ω";
  for (const std::string body : {"1 + ωx + ω²x², w", "(w+1)x^2 + w*x + 1\nZ(4)", "1+2x+3x^2 | 2",
                                 "1ww^200; w0000", "12300,\n20000"}) {
    INFO(body);
    CHECK(code_of_ring(quaternary, body) ==
          code_of_circulants(Field::of(4), {5, 2, 2}, matrix_of({{1, 2, 3, 0, 0, 2, 0, 0, 0, 0}})));
  }
  for (const std::string file :
       {"\uFEFFcirculant q=2 n=7 order=7 constant=1  \r\n\r\nx^3 + x + 1 \t\r\n",
        "Circulant: q = 2, n = 7,\u00A0order = 7, constant = 1\rx^3\u2009+\u2009x + 1",
        "circulant q=2 n=7 order=7 constant=1 coefficients=octal\n013"}) {
    CHECK(codes_in(file) == codes_in("1101000\n0110100\n0011010\n0001101\n"));
  }
  CHECK(code_of_ring("q=2 n=7 order=7 constant=1", "x^7 - 1").dimension() == 0);
}

TEST_CASE("comments among circulants are quoted") {
  std::string messages;
  CHECK(
      codes_in("# Table\n" + hamming_header + " # first\n1101000 # or x\n", {}, messages).size() ==
      1);
  CHECK_THAT(messages, mentions("'# Table'") && mentions("'# first'") && mentions("'# or x'"));
}

TEST_CASE("a doubtful header of circulants is refused with its cause") {
  for (const auto& [settings, cause] : std::vector<std::pair<std::string, std::string>>{
           {"q=2 n=7 order=7", "line 1: the header must state constant"},
           {"q=2 n=7 constant=1", "must state order"},
           {"n=7 order=7 constant=1", "must state q"},
           {"q=2 order=7 constant=1", "must state n"},
           {"version=12 q=2 n=7 order=7 constant=1", "'version=12' is no setting"},
           {"q=2 n=7 m=7 constant=1", "'m=7' is no setting"},
           {"q=2 n=7 n=7 order=7 constant=1", "n twice"},
           {"q=2 n=7 order=0 constant=1", "must divide"},
           {"q=2 n=8 order=7 constant=1", "must divide"},
           {"q=2 n=7 order=7 constant=0", "must not be 0"},
           {"q=2 n=7 order=7 constant=2", "outside the field"},
           {"q=2 n=7 k=3 order=7 constant=1", "line 1: k is 3, but the matrix has rank 4"},
           {"q=2 n=14 order=7 constant=1", "= 2 polynomials or rows"},
           {"q=2 n=7 order=7 constant=1 generators=999999999", "beyond the limit"},
           {"q=3 n=7 order=7 constant=1 coefficients=octal", "not a binary polynomial"}}) {
    CHECK_THROWS_WITH(code_of_ring(settings, "1101000"), mentions(cause));
  }
  CHECK_THROWS_WITH(codes_in(hamming_header + "\n1101000", 3), mentions("q = 3 was given"));
  CHECK_THROWS_WITH(code_of_ring("q=13 n=2 order=2 constant=1", "12"), mentions("or several"));
}

TEST_CASE("a doubtful polynomial or first row is refused with its cause") {
  for (const auto& [body, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1101", "line 2: '1101' has length 4, not 7: state coefficients"},
           {"11010000", "has length 8"},
           {"110100.", "neither"},
           {"x3 + x + 1", "'x3 + x + 1' is not a polynomial"},
           {"x^1 1", "is not a polynomial"},
           {"x^3 + x +", "is not a polynomial"},
           {"(x^3 + x + 1", "is not a polynomial"},
           {"h(x) = x^3 + x + 1", "'h'"},
           {"x^8 + 1", "above the order 7"},
           {"2x + 1", "outside the field"},
           {"x^3 + x\n+ 1", "line 3: no header"},
           {"x + 1, x", "separate 2"},
           {hamming_header + "\nx + 1", "separate 0"},
           {std::string(5000, '(') + 'x', "is not a polynomial"}}) {
    CHECK_THROWS_WITH(codes_in(text(hamming_header, '\n', body)), mentions(cause));
  }
}

TEST_CASE("a written code of circulants that is cut anywhere is refused") {
  for (const LinearCode& code :
       {code_of_ring("q=2 n=23 order=23 constant=1 coefficients=octal", "5343"),
        code_of_ring("q=3 n=8 order=4 constant=-1", "1000, 1201")}) {
    const std::string file = as_circulants(code);
    for (std::size_t size = 0; size + 1 < file.size(); ++size) {
      INFO(file.substr(0, size));
      CHECK_THROWS_AS(codes_in(file.substr(0, size)), InputError);
    }
  }
}

TEST_CASE("classified cyclic and quasi-cyclic codes are written with their shift") {
  for (const auto& [flags, order] :
       std::vector<std::pair<std::string, int>>{{"-n 21 -k 1..20 --cyclic", 21},
                                                {"-q 4 -n 9 -k 1..8 --cyclic", 9},
                                                {"-n 15 -k 5 -d 4 --quasi-cyclic 3", 5},
                                                {"-q 3 -n 8 -k 4 --quasi-cyclic 2", 4}}) {
    std::vector<std::string> arguments = split("classify " + flags, ' ');
    const std::vector<LinearCode> codes = codes_in(run_kernel(arguments).out);
    arguments.insert(arguments.end(), {"--format", "circulant"});
    const std::vector<LinearCode> read = codes_in(run_kernel(arguments).out);
    CHECK(codes.size() > 3);
    CHECK(std::ranges::is_permutation(read, codes));
    for (const LinearCode& code : codes) CHECK(largest_circulant_shape(code).order >= order);
  }
}
