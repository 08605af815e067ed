# This file has the iterators that return one code from each equivalence class. The C++ kernel sends
# the codes through a pipe, one line of text for each. While the user takes no codes, the pipe fills
# up and the kernel waits. An iterator has these components:
#   reply, decode   are the state of the kernel's reply, and a function from a line to its code;
#   opts            are the options that the user gave;
#   code, line      are the next code and its line, if known. The line is still in reply.buffer;
#   count           is the number of codes that the iterator has returned;
#   isDone          says whether it has ended or been closed.

BindGlobal("CODECLASS_IteratorType", NewType(IteratorsFamily,
  IsIteratorOfLinearCodes and IsComponentObjectRep and IsMutable));

BindGlobal("CODECLASS_IteratorSignature", MakeImmutable(rec(name := "IteratorOfLinearCodes")));

# Reads the C++ kernel's reply up to the next code that passes the user's function `filter`, if
# there is a filter, and stores that code in the iterator. Returns false if no code is left. The
# iterator stays usable if the user interrupts this and then enters `quit;`.
BindGlobal("CODECLASS_Advance", function(iter)
  local line, code;
  line := CODECLASS_PeekLine(iter!.reply);
  while line <> fail do
    code := iter!.decode(line);
    if not IsBool(code) then
      iter!.line := line;
      iter!.code := code;
      return true;
    fi;
    CODECLASS_UseLine(iter!.reply, line);
    line := CODECLASS_PeekLine(iter!.reply);
  od;
  CODECLASS_Report(iter!.reply.last, CODECLASS_CountIfFiltered(iter!.opts, iter!.count));
  iter!.isDone := true;
  return false;
end);

BindGlobal("CODECLASS_IsDoneIterator", function(iter)
  local line;
  if IsBound(iter!.code) or iter!.isDone then
    return iter!.isDone;
  fi;
  # Usually the line of the next code has already arrived from the C++ kernel. If so, and the user
  # gave no function `filter` that must be run on the code, the line is decoded at once. That is too
  # quick to need handlers for Ctrl-C, so the cost of installing them is saved.
  line := CODECLASS_BufferedLine(iter!.reply.buffer);
  if line <> fail and CODECLASS_IsCodeLine(line) and not IsBound(iter!.opts.filter) then
    iter!.line := line;
    iter!.code := iter!.decode(line);
  else
    CODECLASS_OnBehalfOf(CODECLASS_IteratorSignature,
      {} -> CODECLASS_Guarded(iter!.reply, {} -> CODECLASS_Advance(iter), Ignore));
  fi;
  return iter!.isDone;
end);

InstallMethod(IsDoneIterator, "for an iterator of linear codes", [IsIteratorOfLinearCodes],
  CODECLASS_IsDoneIterator);

BindGlobal("CODECLASS_IteratorError", function(message)
  CODECLASS_OnBehalfOf(CODECLASS_IteratorSignature, {} -> CODECLASS_Error(message));
end);

InstallMethod(NextIterator, "for an iterator of linear codes",
[IsIteratorOfLinearCodes and IsMutable], function(iter)
  local code;
  if CODECLASS_IsDoneIterator(iter) then
    CODECLASS_IteratorError("the iterator is exhausted");
  fi;
  code := iter!.code;
  Unbind(iter!.code);
  CODECLASS_UseLine(iter!.reply, iter!.line);
  iter!.count := iter!.count + 1;
  return code;
end);

InstallMethod(ShallowCopy, "for an iterator of linear codes", [IsIteratorOfLinearCodes],
function(iter)
  CODECLASS_IteratorError("an iterator of linear codes cannot be copied");
end);

CODECLASS_InstallSearch(IteratorOfLinearCodes, CODECLASS_ParameterFilters,
CODECLASS_SearchSignature("classify", []), function(n, k, d, q, opts)
  local request, decode, reply;
  request := CODECLASS_SearchRequest("classify", CODECLASS_Parameters(n, k, d, q, opts), opts);
  opts := ShallowCopy(opts);
  decode := CODECLASS_ClassDecoder(d, opts);
  reply := CODECLASS_Reply(request, true);
  # This waits for the first code from the C++ kernel, so that invalid arguments raise their error
  # in this call, and not when the iterator is first used.
  CODECLASS_Guarded(reply, {} -> CODECLASS_PeekLine(reply), CODECLASS_Abandon);
  CODECLASS_EraseProgress(reply.display);
  reply.display.mayRedraw := false;
  CODECLASS_NoteReading(reply.display);
  return Objectify(CODECLASS_IteratorType,
    rec(reply := reply, decode := decode, opts := opts, count := 0, isDone := false));
end);

CODECLASS_Install(CloseLinearCodeIterator, [IsIteratorOfLinearCodes], rec(usage := "<iter>"),
function(iter, opts)
  iter!.isDone := true;
  Unbind(iter!.code);
  CODECLASS_Abandon(iter!.reply);
end);
