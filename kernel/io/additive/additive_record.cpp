#include "io/additive/additive_record.hpp"

#include <nlohmann/json.hpp>

#include "base/pattern.hpp"
#include "io/additive/pauli_strings.hpp"
#include "io/code_record.hpp"

namespace codeclass {
namespace {

Matrix matrix_of_supports(const nlohmann::json& checks, const char* name, int n) {
  const auto is_list = [](const nlohmann::json& value) { return value.is_array(); };
  if (!checks.contains(name) || !is_list(checks[name]) ||
      !std::all_of(checks[name].begin(), checks[name].end(), is_list))
    throw InputError('"', name, "\" must be a list of lists of qubits");
  check_size(std::ssize(checks[name]), 2 * n);
  Matrix matrix(0, n);
  for (const nlohmann::json& support : checks[name]) {
    matrix.resize_rows(matrix.rows() + 1);
    for (const nlohmann::json& entry : support) {
      const std::int64_t qubit = integer_in_record(entry, "each qubit of a check");
      if (qubit < 0 || qubit >= n)
        throw InputError("there is no qubit ", qubit, ": they count from 0 to ", n - 1);
      if (std::exchange(matrix(matrix.rows() - 1, static_cast<int>(qubit)), 1) == 0) continue;
      throw InputError("the ", name, " check number ", matrix.rows(), " names the qubit ", qubit,
                       " twice: give the support of each check, not its entries");
    }
  }
  return matrix;
}

// Returns the names of the members that hold rows or checks, in alphabetical order.
std::vector<std::string> members_for_rows(const nlohmann::json& record) {
  std::vector<std::string> names;
  for (const auto& [name, value] : record.items()) {
    if (is_member_for_rows(name)) names.push_back(name);
  }
  return names;
}

Matrix matrix_of_member(const nlohmann::json& record, const std::string& name, const Field& field,
                        std::optional<int> columns) {
  MatrixBuilder matrix;
  matrix.start(&field, columns);
  read_json_rows(record[name], name.c_str(), matrix);
  return matrix.matrix();
}

AdditiveCode code_of_supports(const nlohmann::json& record, CodeKind kind, std::optional<int> n) {
  if (!n) throw InputError("the supports of checks need the member \"n\"");
  const nlohmann::json& checks = record.contains("checks") ? record["checks"] : record;
  const Matrix x_checks = matrix_of_supports(checks, "X", *n);
  const Matrix z_checks = matrix_of_supports(checks, "Z", *n);
  if (record.contains("checks") && checks.size() > 2)
    throw InputError(R"("checks" must have no other members than "X" and "Z")");
  return code_of_checks(kind, Field::of(2), x_checks, z_checks);
}

AdditiveCode stabilizer_code_of_record(const nlohmann::json& record, const AdditiveOptions& options,
                                       const Field& field, std::optional<int> n) {
  const CodeKind kind = kind_over(field, options.kind.family, options.kind.gates);
  const std::vector<std::string> names = members_for_rows(record);
  const std::string& name = names[0];
  if (name.starts_with('h') || name.starts_with('H')) {
    if (names.size() != 2) throw InputError('"', name, "\" needs the other checks beside it");
    return code_of_checks(kind, field, matrix_of_member(record, name, field, n),
                          matrix_of_member(record, names[1], field, n));
  }
  const auto is_string = [](const nlohmann::json& value) { return value.is_string(); };
  if (name == "stabilizers" && !std::any_of(record[name].begin(), record[name].end(), is_string)) {
    const nlohmann::json stated = record.value("kind", nlohmann::json());
    const bool is_own = stated == "stabilizer" || stated == "css";
    if (!is_own && !options.layout)
      throw InputError("the order of the columns is not known: give layout (--layout)");
    const std::optional<int> columns = n ? std::optional(2 * *n) : std::nullopt;
    return code_of_matrix(kind, field, matrix_of_member(record, name, field, columns),
                          is_own ? Layout::xz : *options.layout);
  }
  if (field.order() != 2) throw InputError("Pauli strings and supports are for qubits, with q = 2");
  if (name != "stabilizers" && name != "paulis") return code_of_supports(record, kind, n);
  if (!record[name].is_array() || !std::all_of(record[name].begin(), record[name].end(), is_string))
    throw InputError('"', name, "\" must be a list of strings");
  PauliList paulis;
  for (const nlohmann::json& string : record[name])
    paulis.add(string.get_ref<const std::string&>());
  if (!n && !paulis.empty() && paulis.may_count_from_one())
    throw InputError(
        "no string names the qubit 0, from which they count: give \"n\" if it is idle");
  return checked_additive_code(kind, field, paulis.rows(n));
}

}  // namespace

bool is_member_for_rows(std::string_view name) {
  return bool(whole_match(name, "basis|stabilizers|paulis|checks|[XZ]|[Hh]_?[XxZz]"));
}

bool has_additive_code(const nlohmann::json& record) {
  return record.is_object() && !members_for_rows(record).empty();
}

AdditiveCode additive_code_of_record(const nlohmann::json& record, const AdditiveOptions& options,
                                     const Field* named) {
  const bool is_quantum = options.kind.is_quantum();
  if (!has_additive_code(record) || record.contains("basis") == is_quantum) {
    throw InputError(
        is_quantum ? R"(a stabilizer code needs the member "paulis", "stabilizers" or "checks")"
                   : R"(an additive code needs the member "basis")",
        record.contains("generator") ? ", and this is a linear code" : "");
  }
  // Only the X checks and the Z checks may stand together, and their names must be spelt alike.
  const std::vector<std::string> names = members_for_rows(record);
  if (names.size() > 1 &&
      (names.size() > 2 || !whole_match(names[0] + ' ' + names[1], R"((.*)(?:X \1Z|x \1z))"))) {
    throw InputError('"', names[0], "\" and \"", names.back(), "\" both give the code: remove one");
  }
  const std::optional<std::int64_t> q = integer_member(record, "q");
  const Field& field = q ? stated_field(*q, named) : (named != nullptr ? *named : Field::of(2));
  std::optional<int> n;
  if (const auto length = integer_member(record, "n")) n = checked_length(*length);

  MatrixBuilder basis;
  basis.start(q || named != nullptr ? &field : nullptr, n);
  if (!is_quantum) read_json_rows(record["basis"], "basis", basis);
  AdditiveCode code = is_quantum ? stabilizer_code_of_record(record, options, field, n)
                                 : code_of_matrix(options.kind, field, basis.matrix(), Layout::xz);
  if (const auto k = integer_member(record, "k"); k && *k != code.dimension())
    throw InputError("k is ", *k, ", but the rows give a ", code.parameters_text(), " code");
  return code;
}

std::vector<AdditiveCode> additive_codes_of_request(std::vector<std::string> records,
                                                    const AdditiveOptions& options) {
  std::vector<AdditiveCode> codes;
  try {
    for (std::string& record : records)
      codes.push_back(additive_code_of_record(nlohmann::json::parse(std::exchange(record, {})),
                                              options, nullptr));
  } catch (const InputError& error) {
    throw InputError("code ", codes.size() + 1, " of the request: ", error.what());
  }
  return codes;
}

}  // namespace codeclass
