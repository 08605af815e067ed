# This file has the functions that list or count the equivalence classes of codes with given
# parameters, and it keeps the report on the last such computation.

BindGlobal("CODECLASS_LastRun", rec(report := fail));

InstallGlobalFunction(LastLinearCodeReport, {} -> CODECLASS_LastRun.report);

# Appends to `file`, the written report on a classification, a note that the user's function
# `filter` kept `kept` out of `all` classes of codes. The C++ kernel wrote the rest of the file, but
# it cannot run a GAP function, so it knows only the number before filtering. In a LaTeX file the
# note goes before the last line, since LaTeX ignores whatever follows \end{document}.
BindGlobal("CODECLASS_AppendResult", function(file, kept, all)
  local path, lines, ending, text, written;
  path := CODECLASS_FileName(file);
  lines := [StringFormatted("the filter kept {} of {}\n", kept, all),
            StringFormatted("total {}\n", kept)];
  if EndsWith(path, ".tex") then
    ending := "\\end{document}\n";
    text := StringFile(path);
    written := fail;
    if text <> fail and EndsWith(text, ending) then
      written := FileString(path, Concatenation(text{[1 .. Length(text) - Length(ending)]},
                            "\\section*{Result}\n", lines[1], "\n", lines[2], ending));
    fi;
  else
    written := FileString(path, Concatenation("\nResult\n  ", lines[1], "  ", lines[2]), true);
  fi;
  if written = fail then
    CODECLASS_Error("cannot add the result of the filter to the report ", file);
  fi;
end);

# Returns the report on a finished search: a record with the number of classes of codes, the method
# that found them and the checks that were made on the result. It also stores that record for
# LastLinearCodeReport. `last` is the final record of the C++ kernel's reply. `filtered` is fail if
# the user gave no function `filter` to select codes. Otherwise it has the user's options and the
# number of classes that the filter kept.
BindGlobal("CODECLASS_Report", function(last, filtered)
  local report, name;
  report := rec(count := Int(last.count));
  if filtered <> fail then
    report := rec(count := filtered.count, unfilteredCount := report.count);
    if IsBound(filtered.opts.report) then
      CODECLASS_AppendResult(filtered.opts.report, report.count, report.unfilteredCount);
    fi;
  fi;
  for name in ["method", "search", "group", "checks", "confirmation", "shard", "checksum"] do
    if IsBound(last.(name)) then
      report.(name) := last.(name);
    fi;
  od;
  if IsBound(last.verification) then
    report.verification := List(last.verification, check ->
      rec(identity := check.identity, left := Rat(check.left), right := Rat(check.right)));
  fi;
  CODECLASS_LastRun.report := MakeImmutable(report);
  return report;
end);

# Returns fail unless the user gave the option `filter`, a GAP function that selects codes. If so,
# it returns a record of the options and of `count`, the number of classes that the filter kept.
BindGlobal("CODECLASS_CountIfFiltered", function(opts, count)
  if IsBound(opts.filter) then
    return rec(count := count, opts := opts);
  fi;
  return fail;
end);

# Returns a description, for the report on a run, of the GAP function with which the user selects
# codes (the option `filter`). It has the function's text, and its name and source file if it has
# them.
BindGlobal("CODECLASS_FilterText", function(filter)
  local text, file;
  text := String(filter);
  if NameFunction(filter) <> "unknown" then
    text := Concatenation(NameFunction(filter), ": ", text);
  fi;
  file := FilenameFunc(filter);
  if file <> fail and IsExistingFile(file) then
    text := Concatenation(text, "\nfrom ", file, ", line ", String(StartlineFunc(filter)));
  fi;
  return Concatenation("in GAP, ", text);
end);

# Returns the names of the code invariants that opts.(option) lists, where `option` is "by" or
# "attributes". They are converted to the spelling of the C++ kernel's replies, so that
# "dual-distance" becomes "dualDistance".
BindGlobal("CODECLASS_InvariantNames", function(opts, option)
  local camelCase;
  camelCase := function(name)
    local words;
    words := SplitString(name, "", "- ");
    Apply(words, ShallowCopy);
    Perform(words{[2 .. Length(words)]}, function(word) word[1] := UppercaseChar(word[1]); end);
    return Concatenation(words);
  end;
  if not IsBound(opts.(option)) then
    return [];
  elif CODECLASS_IsText(opts.(option)) then
    return List(SplitString(opts.(option), ","), camelCase);
  elif not (IsDenseList(opts.(option)) and ForAll(opts.(option), CODECLASS_IsText)) then
    CODECLASS_Error("the option ", option, " must be a list of names");
  fi;
  return List(opts.(option), camelCase);
end);

# Returns the usage text and the accepted options (a signature, see calls.gi) of a public function
# that takes n, k, d and q, and returns its results to GAP instead of writing a file. The function
# takes the options of this `command` of the C++ kernel, except those in `without`.
BindGlobal("CODECLASS_SearchSignature", {command, without} ->
  rec(usage := "<n>, <k>, <d>, <q>", command := command,
      with := ["attributes", "filter", "matrices", "progress"],
      without := Concatenation(["n", "k", "d", "q", "output", "format"], without)));

# Installs `method` for a public operation that runs a search for codes. Each call first discards
# the report that LastLinearCodeReport returns. So if the call fails, the user cannot mistake the
# report of an earlier search for that of this one.
BindGlobal("CODECLASS_InstallSearch", function(operation, filters, signature, method)
  CODECLASS_Install(operation, filters, signature, function(arguments...)
    CODECLASS_LastRun.report := fail;
    return CallFuncList(method, arguments);
  end);
end);

BindGlobal("CODECLASS_WantsChecks", opts ->
  ForAny(["report", "verify", "confirm"], name -> IsBound(opts.(name)) and opts.(name) <> false));

BindGlobal("CODECLASS_SearchRequest", function(command, arguments, opts)
  local options;
  options := CODECLASS_Options(opts, arguments);
  options.progress := CODECLASS_WantsProgress(opts);
  if command = "count" and IsBound(options.attributes) then
    CODECLASS_Warn("attributes has no effect in a count without a filter; see the option by");
    Unbind(options.attributes);
  fi;
  if IsBound(options.shard) and not IsBound(options.output) and CODECLASS_WantsChecks(opts) then
    CODECLASS_Warn("a shard is not checked: write all shards to files, and merge them");
  fi;
  if IsBound(opts.filter) and IsBound(opts.report) then
    options.filteredBy := CODECLASS_FilterText(opts.filter);
  fi;
  return rec(command := command, options := options);
end);

BindGlobal("CODECLASS_DecodeInvariants", function(record)
  local values, name;
  values := rec();
  for name in RecNames(record) do
    if name <> "type" then
      values.(name) := CODECLASS_DecodeNumbers(record.(name));
    fi;
  od;
  return values;
end);

BindGlobal("CODECLASS_SetAttributes", function(C, values)
  SetLinearCodeAttributes(C, values);
  CODECLASS_TellGuava(C, values);
end);

CODECLASS_Install(LinearCodeAttributes, [IsListOrCollection],
rec(usage := "<C>", command := "convert", without := CODECLASS_FileOptionNames),
function(given, opts)
  local codes, request, values, i;
  codes := CODECLASS_CodeList(given);
  if IsBound(opts.attributes) then
    request := CODECLASS_RequestOnCodes("convert", CODECLASS_Spans(codes, opts),
                                        CODECLASS_Options(opts, rec()));
    values := CODECLASS_Ask(request, line ->
      CODECLASS_DecodeInvariants(CODECLASS_FurtherMembers(line, CODECLASS_Layout(line)))).results;
    for i in PositionsProperty(codes, CODECLASS_IsCode) do
      CODECLASS_TellGuava(codes[i], Immutable(values[i]));
    od;
  elif IsSubset(CODECLASS_FamilyOptions, RecNames(opts)) and ForAll(codes, CODECLASS_IsCode) then
    Perform(codes, function(C) CODECLASS_CheckFamily(C, CODECLASS_FamilyOfOptions(opts)); end);
    values := List(codes, CODECLASS_KnownAttributes);
  else
    CODECLASS_UsageError("the option attributes must say what to compute");
  fi;
  if CODECLASS_IsOneCode(given) then
    return values[1];
  fi;
  return values;
end);

InstallMethod(CODECLASS_KnownAttributes, "for a code that came without any", [IsListOrCollection],
  C -> rec());

# Returns a function that converts one line of the C++ kernel's reply into the code that it holds.
# The result is a GUAVA code with this `name` and with d stored as a lower bound on its minimum
# distance, or a stabilizer or additive code, or a generator matrix if the option `matrices` is set.
# It is fail if the user's function opts.filter rejects the code.
BindGlobal("CODECLASS_Decoder", function(name, d, opts)
  local hasAttributes, decode;
  hasAttributes := IsBound(opts.attributes) and opts.attributes <> [];
  decode := function(line)
    local layout, C;
    layout := CODECLASS_Layout(line);
    C := CODECLASS_DecodeCode(line, layout, name);
    if layout.k > 1 and d > 1 and IsCode(C) then
      C!.lowerBoundMinimumDistance := d;
    fi;
    if hasAttributes then
      CODECLASS_SetAttributes(C,
                              CODECLASS_DecodeInvariants(CODECLASS_FurtherMembers(line, layout)));
    fi;
    return C;
  end;
  if IsBound(opts.matrices) and opts.matrices then
    if hasAttributes then
      CODECLASS_Error("a matrix cannot hold attributes: give matrices or attributes, not both");
    fi;
    decode := CODECLASS_DecodeMatrix;
  fi;
  if not IsBound(opts.filter) then
    return decode;
  fi;
  return function(line)
    local code, verdict;
    code := decode(line);
    verdict := CallFuncListWrap(opts.filter, [code]);
    if verdict = [true] then
      return code;
    elif verdict <> [false] then
      CODECLASS_Error("the filter must return true or false");
    fi;
    return fail;
  end;
end);

BindGlobal("CODECLASS_ClassDecoder",
  {d, opts} -> CODECLASS_Decoder("class representative", d, opts));

# Returns a record from which the C++ kernel's reply to a search request can be read. While it is
# read, each message on the progress of the search normally overwrites the last on the terminal.
# That is turned off if the user gave a function `filter` to select codes, because that function may
# print.
BindGlobal("CODECLASS_SearchReply",
  {request, opts} -> CODECLASS_Reply(request, not IsBound(opts.filter)));

# Returns an estimate of the most codes that GAP has memory for. n and k are the requested lengths
# and dimensions, and every code is assumed to have the least of these lengths and the fewest
# rows. A stabilizer code has n - k rows.
BindGlobal("CODECLASS_MostCodes", function(n, k, opts)
  local least, family, rows, bytes;
  least := x -> Maximum(0, MinimumList(CODECLASS_AsList(x), 5000));
  family := CODECLASS_FamilyOfOptions(opts);
  rows := least(k);
  if family.isQuantum then
    rows := least(least(n) - MaximumList(CODECLASS_AsList(k), 0));
  fi;
  bytes := CODECLASS_Footprint(rows, 2 * CODECLASS_RowLength(family, least(n)) * rows,
                               IsBound(opts.matrices) and opts.matrices);
  return Maximum(QuoInt(CODECLASS_MemoryBudget(), bytes), 1);
end);

BindGlobal("CODECLASS_Classes", function(request, n, k, d, opts)
  local answer;
  if not ForAny(["maxCodes", "limit", "filter"], name -> IsBound(opts.(name))) then
    request.options.maxCodes := CODECLASS_MostCodes(n, k, opts);
  fi;
  answer := CODECLASS_Answer(CODECLASS_SearchReply(request, opts), CODECLASS_ClassDecoder(d, opts));
  CODECLASS_Report(answer.last, CODECLASS_CountIfFiltered(opts, Length(answer.results)));
  return answer.results;
end);

# Classifies the codes with the parameters n, k, d, q in `arguments`, counts the classes that the
# user's function opts.filter keeps, and returns the report on the run. For each class that is kept
# it calls tally(line), where `line` is the JSON text that the C++ kernel sent for the code. That
# text includes the invariants that the option `by` names.
BindGlobal("CODECLASS_CountFiltered", function(arguments, opts, tally)
  local decode, request, count, last;
  decode := CODECLASS_ClassDecoder(arguments.d, opts);
  request := CODECLASS_SearchRequest("classify", arguments, opts);
  Unbind(request.options.showZeros);
  if IsBound(opts.by) then
    Unbind(request.options.by);
    request.options.attributes := Union(CODECLASS_InvariantNames(opts, "by"),
                                        CODECLASS_InvariantNames(opts, "attributes"));
  fi;
  count := 0;
  last := CODECLASS_Answer(CODECLASS_SearchReply(request, opts), function(line)
    if not IsBool(decode(line)) then
      count := count + 1;
      tally(line);
    fi;
    return fail;
  end).last;
  return CODECLASS_Report(last, CODECLASS_CountIfFiltered(opts, count));
end);

CODECLASS_InstallSearch(ClassifyLinearCodes, CODECLASS_ParameterFilters,
CODECLASS_SearchSignature("classify", []), function(n, k, d, q, opts)
  local request;
  request := CODECLASS_SearchRequest("classify", CODECLASS_Parameters(n, k, d, q, opts), opts);
  return CODECLASS_Classes(request, n, k, d, opts);
end);

CODECLASS_InstallSearch(NrLinearCodes, CODECLASS_ParameterFilters,
CODECLASS_SearchSignature("count", ["showZeros"]), function(n, k, d, q, opts)
  local arguments, request;
  arguments := CODECLASS_Parameters(n, k, d, q, opts);
  if IsBound(opts.filter) then
    return CODECLASS_CountFiltered(arguments, opts, Ignore).count;
  fi;
  request := CODECLASS_SearchRequest("count", arguments, opts);
  return CODECLASS_Report(CODECLASS_Ask(request, ReturnFail).last, fail).count;
end);

# Returns up to m inequivalent codes with the parameters n, k, d, q in `arguments`. If the user gave
# no function `filter` to select codes, the C++ kernel is told to stop after m codes, and its
# process can then serve the next call. With a filter, the kernel is given no limit, and GAP ends
# the process once the filter has kept m codes.
BindGlobal("CODECLASS_SomeClasses", function(m, arguments, opts)
  local decode, reply;
  arguments.limit := 2^59;
  if not IsBound(opts.filter) then
    # The user wants m codes, but the C++ kernel is asked for at least one, so that it validates the
    # request even if m = 0.
    arguments.limit := Minimum(Maximum(m, 1), 2^59);
  fi;
  decode := CODECLASS_ClassDecoder(arguments.d, opts);
  reply := CODECLASS_SearchReply(CODECLASS_SearchRequest("find", arguments, opts), opts);
  return CODECLASS_Guarded(reply, function()
    local codes;
    codes := CODECLASS_Collect(reply, decode, m);
    # The user's function `filter`, which selects codes, may have run searches of its own. The
    # report on the last of those is discarded, so that LastLinearCodeReport does not return it as
    # the report on this search.
    CODECLASS_LastRun.report := fail;
    if IsBound(reply.last) and (reply.last.complete or IsBound(reply.last.shard)) then
      CODECLASS_Report(reply.last, CODECLASS_CountIfFiltered(opts, Length(codes)));
    elif not IsBound(opts.filter) then
      CODECLASS_Collect(reply, ReturnFail, infinity);
    elif CODECLASS_WantsChecks(opts) then
      CODECLASS_Warn("no check or report was completed, since the search ended as soon as it had ",
                     "the codes");
    fi;
    CODECLASS_Abandon(reply);
    # Returning an empty list would claim that no code with the given parameters exists. If this run
    # was only a shard, that is, one of several shares of the search, it cannot prove that.
    if m > 0 and IsEmpty(codes) and not reply.last.complete then
      CODECLASS_Error("undecided: this shard has no code, and only all the shards together can ",
                      "prove that there is none");
    elif Length(codes) < m and not reply.last.complete then
      CODECLASS_Warn("these are all the codes of this shard, and other shards may have more");
    fi;
    return codes;
  end, CODECLASS_Abandon);
end);

CODECLASS_InstallSearch(OneLinearCode, CODECLASS_ParameterFilters,
  CODECLASS_SearchSignature("find", ["limit"]), {n, k, d, q, opts} ->
  First(CODECLASS_SomeClasses(1, CODECLASS_Parameters(n, k, d, q, opts), opts)));

CallFuncList(function(signature)
  signature.usage := Concatenation("<m>, ", signature.usage);
  CODECLASS_InstallSearch(SomeLinearCodes,
  Concatenation([IsCyclotomic], CODECLASS_ParameterFilters), signature,
  function(m, n, k, d, q, opts)
    if not ((IsInt(m) and m >= 0) or m = infinity) then
      CODECLASS_UsageError("<m> must be a non-negative integer or infinity");
    fi;
    return CODECLASS_SomeClasses(m, CODECLASS_Parameters(n, k, d, q, opts), opts);
  end);
end, [CODECLASS_SearchSignature("find", ["limit"])]);

CODECLASS_InstallSearch(ExtendLinearCodes,
[IsListOrCollection, IsString, IsObject, IsObject, IsInt],
rec(usage := "<codes>, <how>, <n>, <k>, <d>", command := "extend",
    with := ["filter", "matrices", "progress"],
    without := Concatenation(["as", "n", "k", "d"], CODECLASS_FileOptionNames)),
function(codes, how, n, k, d, opts)
  local spans, arguments, request;
  spans := CODECLASS_Spans(CODECLASS_CodeList(codes), opts);
  arguments := CODECLASS_Parameters(n, k, d, 2, opts);
  if IsBound(opts.q) then
    arguments.q := opts.q;
  elif not IsEmpty(spans) then
    arguments.q := spans[1].q;
  fi;
  arguments.as := how;
  request := CODECLASS_SearchRequest("extend", arguments, opts);
  request := CODECLASS_RequestOnCodes("extend", spans, request.options);
  return CODECLASS_Classes(request, n, k, d, opts);
end);
