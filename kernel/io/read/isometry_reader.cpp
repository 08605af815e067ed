#include "io/read/isometry_reader.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <set>

#include "base/names.hpp"
#include "base/pattern.hpp"
#include "io/code_record.hpp"
#include "problem/request.hpp"

namespace codeclass {
namespace {

using nlohmann::json;

constexpr int max_moved_point = max_problem_length * (Field::max_order - 1);

[[noreturn]] void refuse_cycles(const Scanner& scanner) {
  throw InputError("expected cycles of points from 1 on, as in (1,2,3)(4,5);(1,4), but found ",
                   scanner.at_end() ? "the end" : in_quotes(scanner.rest().substr(0, 20)));
}

// Reads a product of disjoint cycles. When the cycle (a, ..., b) has been read, b is mapped to a
// and a further point c to itself. So swapping the images of b and c gives the cycle (a, ..., b,
// c).
Isometry take_permutation(Scanner& scanner) {
  if (scanner.skip_blanks().peek() != '(') refuse_cycles(scanner);
  std::vector<int> images;
  std::set<int> seen;
  while (scanner.skip_blanks().take('(')) {
    for (int previous = -1; !scanner.skip_blanks().take(')');) {
      if (previous >= 0) scanner.take(',');
      const Scanner before = scanner.skip_blanks();
      const int point = scanner.take_number().value_or(0) - 1;
      if (point < 0 || point >= max_moved_point) refuse_cycles(before);
      if (!seen.insert(point).second) {
        throw InputError("the cycles of a permutation must be disjoint, but ", point + 1,
                         " occurs twice; put a semicolon between two permutations");
      }
      while (images.size() <= point) images.push_back(static_cast<int>(images.size()));
      if (previous >= 0) std::swap(images[previous], images[point]);
      previous = point;
    }
  }
  return {images, std::vector<Element>(images.size(), 1)};
}

// Returns the isometry that acts as the permutation `images` on the n (q - 1) non-zero multiples of
// the unit vectors, or throws InputError if there is none. The vector Z(q)^j e_i has the number
// i (q - 1) + j, where i and j count from 0.
Isometry isometry_of_points(const Field& field, std::vector<int> images) {
  const int units = field.order() - 1;
  while (images.size() % units != 0) images.push_back(static_cast<int>(images.size()));
  Isometry isometry;
  for (std::size_t point = 0; point < images.size(); point += units) {
    isometry.permutation.push_back(images[point] / units);
    isometry.scalars.push_back(field.exp(images[point] % units));
  }
  const auto fits = [&](int point) {
    const int i = point / units;
    const Element moved = field.frobenius(field.exp(point % units), isometry.frobenius);
    const int logarithm = field.log(field.multiply(isometry.scalars[i], moved));
    return images[point] == isometry.permutation[i] * units + logarithm;
  };
  for (; isometry.frobenius < field.degree(); ++isometry.frobenius) {
    if (std::ranges::all_of(images, fits)) return isometry;
  }
  throw InputError("a permutation of points is no isometry over GF(", field.order(),
                   "); for permutations of the coordinates use the option permutations");
}

Isometry isometry_of_record(const Field& field, const json& record) {
  const json& images = record.at("permutation");
  const json& scalars = record.at("scalars");
  const auto between = [&](const json& entry, int least, int greatest) -> int {
    if (entry.is_number_integer() && entry >= least && entry <= greatest) return entry;
    throw InputError("a generator needs a permutation of 1 to n, n non-zero scalars of GF(",
                     field.order(), "), and a number frobenius from 0 to ", field.degree() - 1);
  };
  Isometry isometry = {.frobenius =
                           between(record.value("frobenius", json(0)), 0, field.degree() - 1)};
  const int length = static_cast<int>(images.size());
  for (const auto& image : images) isometry.permutation.push_back(between(image, 1, length) - 1);
  for (const auto& scalar : scalars)
    isometry.scalars.push_back(between(scalar, 1, field.order() - 1));
  const std::set<int> distinct(isometry.permutation.begin(), isometry.permutation.end());
  if (!images.is_array() || !scalars.is_array() || distinct.size() != length ||
      scalars.size() != length)
    throw InputError("a generator needs a permutation of 1 to n, and n scalars");
  return isometry;
}

// Reads the generators of a group of isometries from JSON. Exactly one of the JSON values in
// `source` must be a group, a list of generators, or a generator. Other values with the member
// "type" are skipped, since the output of the command aut has such objects before and after the
// group.
std::vector<Isometry> isometries_of_json(const Field& field, const std::string& source) try {
  std::vector<json> groups;
  json value;
  for (std::istringstream stream(source); !(stream >> std::ws).eof();) {
    stream >> value;
    if (value.contains("q") && value["q"] != field.order())
      throw InputError("the group is over GF(", value["q"].dump(), "), but q is ", field.order());
    if (value.contains("generators")) value = json(std::move(value["generators"]));
    if (!value.contains("type")) groups.push_back(std::move(value));
  }
  if (groups.size() != 1) throw InputError("expected one group, but found ", groups.size());
  if (!groups[0].is_array()) return {isometry_of_record(field, groups[0])};
  std::vector<Isometry> isometries;
  for (const auto& record : groups[0]) isometries.push_back(isometry_of_record(field, record));
  return isometries;
} catch (const json::exception& error) {
  throw InputError("the generators are not JSON as aut writes it: ", json_error_cause(error));
}

}  // namespace

std::vector<Isometry> read_permutations(std::string source) {
  source = substituted(source, R"(\s)", " ");
  Scanner scanner(source);
  const bool is_list = scanner.skip_blanks().take('[');
  std::vector<Isometry> permutations;
  if (!is_list || scanner.skip_blanks().peek() != ']') {
    do {
      permutations.push_back(take_permutation(scanner));
    } while (scanner.take(';') || scanner.take(','));
  }
  if ((is_list && !scanner.take(']')) || !scanner.skip_blanks().at_end()) refuse_cycles(scanner);
  return permutations;
}

std::string text_of_isometries(const std::string& source) {
  if (first_match(source, R"(^\s*([[({]|$))")) return source;
  std::string content = text(std::ifstream(source).rdbuf());
  if (!content.empty()) return content;
  throw InputError("found neither generators nor a readable file in ", in_quotes(source));
}

std::vector<Isometry> read_isometries(const Field& field, const std::string& source) {
  const std::string content = text_of_isometries(source);
  if (contains(content, '{')) return isometries_of_json(field, content);
  std::vector<Isometry> isometries = read_permutations(content);
  for (Isometry& each : isometries) each = isometry_of_points(field, each.permutation);
  return isometries;
}

}  // namespace codeclass
