#include "cli/commands/job_call.hpp"

#include <filesystem>

#include "base/pattern.hpp"
#include "io/write/report.hpp"
#include "problem/description.hpp"
#include "problem/request.hpp"
#include "search/plain_class.hpp"

namespace codeclass {
namespace {

// If a constraint involves an inner product, equivalence allows only the scalars that preserve that
// product, so there can be far more classes than the user expects. This function says so. The
// message is a warning, which GAP shows by default, if the user has constrained the Euclidean hull
// without naming an inner product, over a field that also has a Hermitian one. The user may then
// have meant the Hermitian product, which over GF(4) all non-zero scalars preserve.
void tell_of_smaller_group(Call& call, const Problem& problem) {
  const Field& field = *problem.field;
  const int asked = IsometryGroup::of(field, equivalence_of(call.options)).scalars;
  if (!problem.kind.is_linear() || problem.group.scalars == asked) return;
  const bool suggests_hermitian = field.degree() % 2 == 0 &&
                                  problem.constraints.hull_form == Form::euclidean &&
                                  problem.constraints.self_orthogonal != Form::hermitian;
  const bool names_form = call.options.has("form") || call.options.text("lcd") == "euclidean";
  call.info(suggests_hermitian && problem.constraints.hull_dimension && !names_form ? 0 : 1,
            text("the inner product is preserved by ", problem.group.scalars, " of the ", asked,
                 " non-zero scalars of GF(", field.order(), "), so equivalence is ",
                 group_name(field, problem.group),
                 suggests_hermitian ? "; for the Hermitian form, say hermitian" : ""));
}

// Returns whether the two names denote the same file, which need not exist yet.
bool name_same_file(const std::string& first, const std::string& other) {
  std::error_code ignored;
  const auto full = [&](const std::string& name) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(name, ignored), ignored);
  };
  return full(first) == full(other);
}

// Returns whether `path` names the checkpoint file, or one of the files that a run keeps beside it,
// such as CHECKPOINT.spool.
bool belongs_to_checkpoint(const std::string& path, const Options& options) {
  const std::string checkpoint = options.text("checkpoint").value_or("");
  const auto has_suffix = [&](const char* suffix) {
    return name_same_file(path, checkpoint + suffix);
  };
  return !checkpoint.empty() &&
         std::ranges::any_of(std::array{"", ".spool", ".confirm", ".overtime"}, has_suffix);
}

std::string quoted_for_shell(const std::string& word) {
  if (whole_match(word, "[-A-Za-z0-9+,./:=_]++")) return word;
  return '\'' + substituted(word, "'", R"('\'')") + '\'';
}

// Returns the command line that repeats the call, even if the call came from GAP.
std::string command_line(const Call& call) {
  std::string line = text("codeclass ", call.command->name);
  for (const std::string& file : call.files) line += ' ' + quoted_for_shell(file);
  if (!call.codes.empty()) line += " FILE-OF-THE-GIVEN-CODES";
  for (const auto& [name, value] : call.options.given()) {
    if (name == "progress" || name == "maxCodes" || name == "filteredBy") continue;
    if (option_spec(name).type != ValueType::flag) {
      line += text(' ', flag_name(name), ' ', quoted_for_shell(value.text));
    } else if (call.options.flag(name)) {
      line += ' ' + flag_name(name);
    }
  }
  return line;
}

// Lets the program that sent the request decide which codes meet the constraint hereditaryFilter.
void add_user_filter(Call& call, Problem& problem) {
  if (!call.can_ask)
    throw InputError("hereditaryFilter needs GAP, or another program that uses the command serve");
  for (const char* const name : {"checkpoint", "shard", "shards"}) {
    if (call.options.has(name))
      throw InputError("hereditaryFilter cannot be used with ", name,
                       ", since no file can hold the function");
  }
  problem.user_filter = std::make_shared<const std::function<bool(const LinearCode&)>>(
      std::bind_front(&Call::ask_about, &call));
}

}  // namespace

Job stated_job(Call& call, const Field* field) {
  const Options& options = call.options;
  Job job = {problem_of(options, field ? *field : field_of(options)), run_options_of(options),
             nullptr, &call};
  if (options.has("hereditaryFilter")) add_user_filter(call, job.problem);
  const Constraints& constraints = job.problem.constraints;
  for (const std::string& warning : constraint_warnings(job.problem)) call.warn(warning);
  const std::optional<Form> form = options.integer<Form>("form");
  if (form && !constraints.hull_dimension && constraints.self_orthogonal != form &&
      !tabulates_form(options))
    call.warn("form has no effect: it applies to hullDimension and lcd alone");
  warn_of_lost_attributes(call);
  if (job.options.max_codes && job.options.limit > job.options.max_codes)
    call.warn("maxCodes has no effect beside a limit");
  if (call.command->name == "estimate" && job.shard().count > 1)
    call.info(1, text("the estimate is for one of ", job.shard().count, " shards"));
  // Tell the user if an inner product restricts the scalars that an equivalence may use. The
  // command optimal is exempt unless it counts classes, since the greatest minimum distances that
  // it finds do not depend on the equivalence.
  if (call.command->name != "optimal" || options.flag("classes"))
    tell_of_smaller_group(call, job.problem);
  return job;
}

void warn_of_lost_attributes(Call& call) {
  if (call.options.words("attributes").empty()) return;
  const CodeFormat format = call.code_format();
  if (format != CodeFormat::jsonl && format != CodeFormat::reply)
    call.warn("the attributes are not written: only the format jsonl holds them");
}

void check_output(const Call& call) {
  const std::string output = call.options.text("output").value_or("-");
  if (const std::optional<std::string> report = call.options.text("report")) {
    if (call.options.has("shard"))
      throw InputError("a shard has no report: give verify to the shards, and report to merge");
    const auto is_report = [&](const std::string& name) { return name_same_file(name, *report); };
    if ((call.writes_file() && is_report(output)) || belongs_to_checkpoint(*report, call.options) ||
        std::ranges::any_of(call.files, is_report)) {
      throw InputError("the report needs a file of its own");
    }
    const Output trial(*report);
  }
  // The output is tested by opening it and closing it again. A named pipe is not tested, since its
  // reader would take the closing for the end of the output.
  if (std::error_code ignored; !call.writes_file() || std::filesystem::is_fifo(output, ignored))
    return;
  const Output trial(output);
  if (belongs_to_checkpoint(output, call.options))
    throw InputError("the output and the checkpoint must be different files");
}

// Threads format the codes in any order, and only write() gets them in the order of the list. So if
// a checksum is wanted, the text of each code is followed by its text in the format plain, between
// two null bytes. write() takes that part out again, and adds it to the checksum.
void CallSink::append(const LinearCode& code, const JsonObject& further, std::string& bytes) const {
  const CodeKind kind = job_.problem.kind;
  if (kind.is_linear()) {
    append_code(bytes, format_, code, further);
  } else {
    bytes += text_of_code(format_, kind, code, further);
  }
  if (digest_) bytes += '\0' + text_of_code(CodeFormat::plain, kind, code) + '\0';
}

void CallSink::write(std::string_view bytes) {
  if (bytes.empty()) return;
  if (!digest_) return call_.write_codes(bytes).flush();
  std::string codes;
  while (!bytes.empty()) {
    const std::size_t plain = bytes.find('\0') + 1;
    const std::size_t end = bytes.find('\0', plain);
    codes += bytes.substr(0, plain - 1);
    digest_->add(bytes.substr(plain, end - plain));
    bytes.remove_prefix(end + 1);
  }
  call_.write_codes(codes).flush();
}

void CallSink::encode(const LinearCode& code, std::string& bytes) const {
  if (attributes_.empty()) return append(code, {}, bytes);
  PlainClass stored(code, job_.problem, job_.options.canonizer);
  encode_found(stored, bytes);
}

void CallSink::encode_found(FoundClass& found, std::string& bytes) const {
  std::vector<InvariantValue> values;
  measure_invariants(found, attributes_, job_.problem.constraints.hull_form, values, {},
                     job_.problem.kind);
  append(found.code(), invariant_members(attributes_, values), bytes);
}

Table table_of(const Call& call, const Job& job, const std::vector<CountRow>& rows) {
  const Shard shard = job.shard();
  return {job.options.by, rows, axes_of(call.options, job.problem),
          shard.count > 1 ? text("shard ", shard.index, '/', shard.count, " alone") : "",
          call.options.flag("showZeros")};
}

void write_counts(Call& call, const Table& table, TableFormat format, const Ending& ending) {
  for (const CountRow& row : table.rows) {
    if (call.is_request)
      call.print(record_of_type("row").add_members(row_members(table, row)).line());
  }
  if (!call.only_replies()) call.write_table(render_table(table, format, ending.details));
}

Ending ending_of(Call& call, const Job& job, const Report& report, Equivalence equivalence) {
  if (report.stop == Stop::limit) return early_stop(*report.stop, "there may be more codes");
  if (report.stop) {
    const std::string resumes = "the same call resumes from " + job.options.checkpoint;
    Ending ending =
        early_stop(*report.stop, report.is_saved ? resumes : "the result is incomplete");
    ending.is_saved = report.is_saved;
    return ending;
  }
  const Uninterrupted reporting;
  if (report.verification && report.verification->checks.empty())
    call.info(1, "not checked: the search left nothing to compare");
  if (report.confirmation && report.confirmation->searches.empty())
    call.info(1, "not confirmed: bounds exclude every cell, so no search ran; see noBounds");
  Ending ending = {report_members(job, report, equivalence)};
  if (const std::optional<std::string> path = call.options.text("report")) {
    const auto* const list = dynamic_cast<const CallSink*>(job.sink);
    ReportedCall reported = {CODECLASS_VERSION, command_line(call),
                             axes_of(call.options, job.problem), call.options.text("filteredBy")};
    reported.shows_zeros = call.options.flag("showZeros");
    if (list && list->digest() && report.count > 0) reported.checksum = list->digest()->text();
    const Document document = report_document(job, report, reported);
    write_file(*path,
               path->ends_with(".tex") ? latex_document(document) : plain_document(document));
    if (reported.checksum) ending.details.add("checksum", *reported.checksum);
  }
  for (const Check& check : checks_of(job, report)) call.info(1, "checked: " + check_text(check));
  return ending;
}

}  // namespace codeclass
