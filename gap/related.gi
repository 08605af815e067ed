# This file has the functions that list the subcodes, the supercodes and the self-dual neighbours of
# the user's own codes.

BindGlobal("CODECLASS_RelatedSignature", {command, usage} ->
  rec(usage := usage, command := command, with := ["filter", "matrices", "progress"],
      without := Concatenation(["k", "d"], CODECLASS_FileOptionNames)));

# Runs `command` of the C++ kernel on the code or list of codes `given`, and returns the codes that
# it finds. The record `arguments` has the minimum distance d, and perhaps the dimensions k.
BindGlobal("CODECLASS_RelatedCodes", function(command, given, arguments, opts)
  local spans, options, reply, answer;
  if IsBound(arguments.k) and
     not (IsInt(arguments.k) or (IsDenseList(arguments.k) and ForAll(arguments.k, IsInt))) then
    CODECLASS_UsageError("<k> must be an integer or a list of integers");
  fi;
  spans := CODECLASS_Spans(CODECLASS_CodeList(given), opts);
  options := CODECLASS_SearchRequest(command, arguments, opts).options;
  reply := CODECLASS_SearchReply(CODECLASS_RequestOnCodes(command, spans, options), opts);
  reply.accepts := record -> record.type = "stopped" and record.reason = "limit";
  answer := CODECLASS_Answer(reply, CODECLASS_ClassDecoder(arguments.d, opts));
  # The user's function `filter` may have run searches of its own, whose reports must not remain.
  CODECLASS_LastRun.report := fail;
  if answer.last.type = "finished" then
    CODECLASS_Report(answer.last, CODECLASS_CountIfFiltered(opts, Length(answer.results)));
  elif IsBound(opts.filter) then
    CODECLASS_Warn("the limit counts codes before the filter, so more may pass the filter");
  fi;
  return answer.results;
end);

CODECLASS_InstallSearch(LinearCodeSubcodes, [IsListOrCollection, IsObject, IsInt],
  CODECLASS_RelatedSignature("subcodes", "<C>, <k>, <d>"),
  {C, k, d, opts} -> CODECLASS_RelatedCodes("subcodes", C, rec(k := k, d := d), opts));

CODECLASS_InstallSearch(LinearCodeSupercodes, [IsListOrCollection, IsObject, IsInt],
  CODECLASS_RelatedSignature("supercodes", "<C>, <k>, <d>"),
  {C, k, d, opts} -> CODECLASS_RelatedCodes("supercodes", C, rec(k := k, d := d), opts));

CODECLASS_InstallSearch(SelfDualNeighbours, [IsListOrCollection, IsInt],
  CODECLASS_RelatedSignature("neighbours", "<C>, <d>"),
  {C, d, opts} -> CODECLASS_RelatedCodes("neighbours", C, rec(d := d), opts));
