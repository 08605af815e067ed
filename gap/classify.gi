# Classification: the classes as a list, a count or a stream, and the report of the last run.

BindGlobal("CODECLASS_LastRun", rec(report := fail));

InstallGlobalFunction(LastLinearCodeReport, {} -> CODECLASS_LastRun.report);

# Keeps the last record of a finished search as its report.
BindGlobal("CODECLASS_Report", function(finished)
  local report;
  report := rec(count := Int(finished.count), method := finished.method, group := finished.group);
  if IsBound(finished.verification) then
    report.verification := List(finished.verification, check ->
      rec(identity := check.identity, left := Rat(check.left), right := Rat(check.right)));
  fi;
  CODECLASS_LastRun.report := MakeImmutable(report);
  return report;
end);

# Completes the arguments of a search, and drops the last report, which must not pass for its own.
BindGlobal("CODECLASS_BeginSearch", function(arguments)
  CODECLASS_LastRun.report := fail;
  arguments.progress := InfoLevel(InfoCodeClass) >= 1;
  return arguments;
end);

BindGlobal("CODECLASS_SearchRequest", {command, arguments, opts} ->
  rec(command := command, options := CODECLASS_Options(opts, CODECLASS_BeginSearch(arguments))));

BindGlobal("CODECLASS_DecodeClass", function(record, d)
  local C;
  C := CODECLASS_DecodeCode(record, "class representative");
  if record.k > 1 then
    C!.lowerBoundMinimumDistance := Maximum(d, 1);
  fi;
  return C;
end);

BindGlobal("CODECLASS_Classes", function(request, d)
  local answer;
  answer := CODECLASS_Ask(request, record -> CODECLASS_DecodeClass(record, d));
  CODECLASS_Report(answer.finished);
  return answer.results;
end);

CODECLASS_InstallWithOptions(ClassifyLinearCodes, CODECLASS_ParameterFilters, {n, k, d, q, opts} ->
  CODECLASS_Classes(CODECLASS_SearchRequest("classify", CODECLASS_Parameters(n, k, d, q), opts), d));

CODECLASS_InstallWithOptions(NrLinearCodes, CODECLASS_ParameterFilters, function(n, k, d, q, opts)
  local request;
  request := CODECLASS_SearchRequest("count", CODECLASS_Parameters(n, k, d, q), opts);
  return CODECLASS_Report(CODECLASS_Ask(request, ReturnTrue).finished).count;
end);

CODECLASS_InstallWithOptions(OneLinearCode, CODECLASS_ParameterFilters, function(n, k, d, q, opts)
  local arguments, reply, line;
  arguments := CODECLASS_Parameters(n, k, d, q);
  arguments.limit := 1;
  reply := CODECLASS_Start(CODECLASS_SearchRequest("classify", arguments, opts));
  line := CODECLASS_Guarded(reply, CODECLASS_NextLine);
  CODECLASS_Close(reply, 1);
  if line = fail then
    CODECLASS_Report(reply.finished);
    return fail;
  fi;
  return CODECLASS_DecodeClass(reply.parse(line), d);
end);

CODECLASS_InstallWithOptions(ExtendLinearCodes,
[IsListOrCollection, IsString, IsObject, IsObject, IsInt], function(codes, how, n, k, d, opts)
  local arguments, request;
  codes := CODECLASS_CodeList(codes);
  arguments := CODECLASS_Parameters(n, k, d, 2);
  if not IsEmpty(codes) then
    arguments.q := LeftActingDomain(codes[1]);
  fi;
  arguments.as := how;
  request := CODECLASS_SearchRequest("extend", arguments, opts);
  return CODECLASS_Classes(CODECLASS_RequestOnCodes("extend", codes, request.options), d);
end);

# The iterator holds at most one line. The pipe fills up behind it, and the kernel waits.
BindGlobal("CODECLASS_IsDoneIterator", function(iter)
  if not IsBound(iter!.line) then
    iter!.line := CODECLASS_Guarded(iter!.reply, CODECLASS_NextLine);
    if iter!.line = fail then
      CODECLASS_Report(iter!.reply.finished);
    fi;
  fi;
  return iter!.line = fail;
end);

BindGlobal("CODECLASS_NextIterator", function(iter)
  local C;
  if CODECLASS_IsDoneIterator(iter) then
    ErrorNoReturn("CodeClass: the iterator is exhausted");
  fi;
  C := CODECLASS_DecodeClass(iter!.reply.parse(iter!.line), iter!.distance);
  Unbind(iter!.line);
  return C;
end);

CODECLASS_InstallWithOptions(IteratorOfLinearCodes, CODECLASS_ParameterFilters,
function(n, k, d, q, opts)
  local reply, iter;
  reply := CODECLASS_Start(
    CODECLASS_SearchRequest("classify", CODECLASS_Parameters(n, k, d, q), opts));
  iter := IteratorByFunctions(rec(
    reply := reply,
    distance := d,
    IsDoneIterator := CODECLASS_IsDoneIterator,
    NextIterator := CODECLASS_NextIterator,
    ShallowCopy := function(iter)
      ErrorNoReturn("CodeClass: an iterator of linear codes cannot be copied");
    end));
  reply.owner := WeakPointerObj([iter]);
  IsDoneIterator(iter);  # so that a bad request is an error here and now
  return iter;
end);
