#include "cli/commands/client_commands.hpp"

#include <nlohmann/json.hpp>

#include "cli/commands/code_lists.hpp"
#include "code/additive/pauli_correction.hpp"
#include "io/additive/additive_writer.hpp"
#include "io/code_record.hpp"

namespace codeclass {
namespace {

// Returns the table whose entry in row a and column b is entry(a, b), for all elements b.
std::vector<std::vector<int>> field_table(const Field& field, int rows,
                                          const std::function<Element(Element, Element)>& entry) {
  std::vector table(rows, std::vector<int>(field.order()));
  for (int a = 0; a < rows; ++a) {
    for (int b = 0; b < field.order(); ++b) table[a][b] = entry(a, b);
  }
  return table;
}

const QubitGate& qubit_gate_named(const std::string& name) {
  const QubitGate* const gate = std::ranges::find(qubit_gates, name, &QubitGate::name);
  if (gate == std::end(qubit_gates)) throw InputError("a circuit cannot have the gate ", name);
  return *gate;
}

GateLayer gate_layer_of(const nlohmann::json& circuit, int n) {
  GateLayer layer;
  for (const std::string name : circuit.at("gates")) layer.gates.push_back(qubit_gate_named(name));
  std::vector<bool> is_reached(n);
  for (const nlohmann::json& entry : circuit.at("permutation")) {
    const std::int64_t position = integer_in_record(entry, "each entry of a permutation");
    if (position < 1 || position > n || is_reached[position - 1])
      throw InputError("the circuit needs a permutation of the code's ", n, " qubits");
    is_reached[position - 1] = true;
    layer.permutation.push_back(static_cast<int>(position - 1));
  }
  if (layer.gates.size() != n || layer.permutation.size() != n)
    throw InputError("the circuit needs a gate and a position for each of ", n, " qubits");
  return layer;
}

SignedStabilizers signed_stabilizers_of(const AdditiveCode& code, const nlohmann::json& signs) {
  if (!code.kind.is_quantum() || code.field().order() != 2)
    throw InputError("a circuit needs stabilizer codes on qubits, with q = 2");
  const auto count = [&](int sign) { return std::count(signs.begin(), signs.end(), sign); };
  if (signs.size() != code.rows().rows() || count(1) + count(-1) != signs.size())
    throw InputError("the circuit needs a sign, 1 or -1, for each stabilizer");
  return {symbols_of_digits(code.field(), 2, code.rows()), signs.get<std::vector<int>>()};
}

// Returns the line of a Stim circuit that applies a gate to these qubits, or nothing without any.
std::string stim_line(std::string_view gate, const std::vector<int>& qubits) {
  std::string line(gate);
  for (const int qubit : qubits) line += text(' ', qubit);
  return qubits.empty() ? "" : line + '\n';
}

// Returns pairs of qubits, one after another, whose exchanges in this order move each qubit i to
// permutation[i].
std::vector<int> swapped_pairs(std::vector<int> permutation) {
  std::vector<int> pairs;
  for (int i = 0; i < permutation.size(); ++i) {
    while (permutation[i] != i) {
      const int destination = permutation[i];
      pairs.insert(pairs.end(), {i, destination});
      std::swap(permutation[i], permutation[destination]);
    }
  }
  return pairs;
}

std::string stim_circuit(const GateLayer& layer, const std::vector<Element>& correction) {
  std::map<std::string_view, std::vector<int>> cliffords;
  std::array<std::vector<int>, 4> paulis;
  for (int qubit = 0; qubit < correction.size(); ++qubit) {
    cliffords[layer.gates[qubit].name].push_back(qubit);
    paulis[correction[qubit]].push_back(qubit);
  }
  std::string lines;
  for (const auto& [gate, qubits] : cliffords) lines += stim_line(gate, qubits);
  lines += stim_line("SWAP", swapped_pairs(layer.permutation));
  return lines + stim_line("X", paulis[1]) + stim_line("Y", paulis[3]) + stim_line("Z", paulis[2]);
}

}  // namespace

Ending run_field(Call& call) {
  const Field& field = field_of(call.options);
  const auto sum = [&](Element a, Element b) { return field.add(a, b); };
  const auto times = [&](Element a, Element b) { return field.multiply(a, b); };
  const auto power = [&](Element f, Element a) { return field.frobenius(a, f); };
  return {JsonObject()
              .add("characteristic", field.characteristic())
              .add("sums", field_table(field, field.order(), sum))
              .add("products", field_table(field, field.order(), times))
              .add("frobenius", field_table(field, field.degree(), power))};
}

Ending run_basis(Call& call) {
  if (kind_of(call.options).is_linear())
    throw InputError("basis needs stabilizer, css or additive: give linear codes to convert");
  return list_each<AdditiveCode>(call, [&](const AdditiveCode& code, EquivalenceTester&) {
    JsonObject further;
    if (call.options.flag("logical")) {
      std::string logicals;
      append_json_matrix(logicals, code.field(),
                         written_rows(code.kind, code.field(), logical_operators(code)));
      further.add_json("logicals", logicals);
    }
    return text_of_code(CodeFormat::reply, code.kind, code.expansion, further);
  });
}

Ending run_circuit(Call& call, const std::string& circuit) try {
  const std::vector<AdditiveCode>& codes = call.additive_codes;
  if (codes.size() != 2) throw InputError("circuit needs two stabilizer codes in the request");
  const nlohmann::json members = nlohmann::json::parse(circuit);
  const SignedStabilizers from = signed_stabilizers_of(codes[0], members.at("signs").at(0));
  const SignedStabilizers to = signed_stabilizers_of(codes[1], members.at("signs").at(1));
  const GateLayer layer = gate_layer_of(members, codes[0].length());
  return {JsonObject().add("text", stim_circuit(layer, pauli_correction(from, layer, to)))};
} catch (const nlohmann::json::exception& error) {
  throw InputError("\"circuit\" needs the lists permutation, gates and signs: ",
                   json_error_cause(error));
}

}  // namespace codeclass
