# This file sends a request to the kernel, the package's C++ program, and reads its reply line by
# line. Each line is a JSON record.
#
# The state of one request and its answer is a "reply", a record with these components:
#   request     is the text of the request;
#   options     are the options of the request;
#   kernel      is the process that answers, from the first read until its last JSON record;
#   mayRetry    says that this process is a reused one and has sent nothing yet, so that the
#               request may be sent again if it dies;
#   buffer      has the `text` received. Its first `read` bytes have been used, and there is no
#               newline between them and position `scanned`;
#   readSize    is how many bytes to ask for next. A read allocates that many, so it starts small;
#   display     is the state of the progress message (see progress.gi);
#   filter      is the user's function hereditaryFilter, which the kernel asks us to call, or fail;
#   accepts     is a function that says whether a last record of a type other than "finished" is
#               to be returned, instead of raising an error;
#   last        is the last JSON record of the answer, once it has come;
#   failure     is the error message, once the request has failed.
#
# The user may press Ctrl-C between any two statements, leave the break loop with `quit;`, and then
# go on using an iterator that reads a reply. So each statement that changes the reply's buffer
# leaves it consistent.

BindGlobal("CODECLASS_ShowTraffic", function(direction, line)
  if InfoLevel(InfoCodeClass) < 2 then
    return;
  elif Length(line) > 200 then
    line := Concatenation(line{[1 .. 200]}, "...");
  fi;
  Info(InfoCodeClass, 2, direction, " ", line);
end);

BindGlobal("CODECLASS_Reply", function(request, mayRedraw)
  local filter, text;
  filter := fail;
  if IsBound(request.options.hereditaryFilter) then
    filter := request.options.hereditaryFilter;
    request := ShallowCopy(request);
    request.options := ShallowCopy(request.options);
    request.options.hereditaryFilter := String(filter);
  fi;
  request.protocol := 1;
  text := CODECLASS_WriteJson(request);
  CODECLASS_ShowTraffic("->", text);
  Add(text, '\n');
  return rec(request := text, options := request.options, accepts := ReturnFalse,
             buffer := rec(text := "", read := 0, scanned := 0), readSize := 2048,
             filter := filter, display := CODECLASS_Display(mayRedraw and filter = fail));
end);

# Discards the unread part of the C++ kernel's reply, and stops the process if it is still attached
# to this reply. If the reply was unfinished, any later attempt to read it raises an error. The
# message is `reason`, unless an earlier failure has already set one.
BindGlobal("CODECLASS_Close", function(reply, reason)
  if not (IsBound(reply.last) or IsBound(reply.failure)) then
    reply.failure := reason;
  fi;
  reply.buffer := rec(text := "", read := 0, scanned := 0);
  CODECLASS_EraseProgress(reply.display);
  if IsBound(reply.kernel) then
    CODECLASS_Stop(reply.kernel, 0);
    Unbind(reply.kernel);
  fi;
end);

BindGlobal("CODECLASS_Fail", function(reply, message)
  CODECLASS_Close(reply, message);
  CODECLASS_Error(message);
end);

# Returns action(), where the action reads this reply of the C++ kernel. If Ctrl-C or an error opens
# a break loop, the kernel's search is paused. It resumes when GAP next reads from the kernel, as
# after `return;`. If the action is abandoned, by an error or by `quit;`, then abandon(reply) is
# called.
BindGlobal("CODECLASS_Guarded", {reply, action, abandon} -> CODECLASS_WithHandlers(action,
  function()
    # GAP's message on entering the break loop has moved the cursor off the line that showed the
    # progress of the search, so that line is no longer to be erased.
    reply.display.isDrawn := false;
    if IsBound(reply.kernel) then
      CODECLASS_SetPaused(reply.kernel, true);
    fi;
  end,
  function()
    abandon(reply);
  end));

BindGlobal("CODECLASS_Abandon", function(reply)
  CODECLASS_Close(reply, "the run was interrupted");
end);

# Stops each process of the C++ kernel that saves the state of its search in the checkpoint `file`
# and is paused because its call was interrupted by a break loop. The process saves that state as it
# stops, so a new call can then resume the search from that file.
BindGlobal("CODECLASS_ReleaseCheckpoint", function(file)
  local kernel, other;
  for kernel in Filtered(CODECLASS_Kernels, kernel -> kernel.isPaused and IsBound(kernel.reply)) do
    other := ElmWPObj(kernel.reply, 1);
    if other <> fail and IsBound(other.options.checkpoint) and other.options.checkpoint = file then
      CODECLASS_Close(other, "a later call has taken over the checkpoint");
    fi;
  od;
end);

BindGlobal("CODECLASS_Begin", function(reply)
  local kernel;
  if IsBound(reply.options.checkpoint) then
    CODECLASS_ReleaseCheckpoint(reply.options.checkpoint);
  fi;
  kernel := CODECLASS_IdleKernel();
  reply.mayRetry := kernel <> fail;
  if kernel = fail then
    kernel := CODECLASS_StartKernel();
  fi;
  kernel.reply := WeakPointerObj([reply]);
  reply.kernel := kernel;
  CODECLASS_Send(kernel, reply.request);
end);

# Handles a process of the C++ kernel that has closed its output before the end of its reply. If it
# was reused from an earlier call, has sent nothing, and the request is under 2 seconds old, it most
# likely died while it was idle. It is then dropped, so that the next read sends the request to
# another process. Otherwise this raises an error that says how the process ended.
BindGlobal("CODECLASS_HandleDeath", function(reply)
  local status, how;
  status := CODECLASS_Stop(reply.kernel, 1);
  if reply.mayRetry and CODECLASS_Seconds() - reply.display.started < 2 then
    Unbind(reply.kernel);
    return;
  elif status = false then
    how := "fell silent";
  elif status mod 128 <> 0 then
    how := Concatenation("was killed by signal ", String(status mod 128));
  else
    how := Concatenation("exited with status ", String(QuoInt(status, 256)));
  fi;
  CODECLASS_Fail(reply, Concatenation("the kernel ", how, " before it finished"));
end);

# Returns whether a process of the C++ kernel has output ready to be read. It waits no longer than
# 0.1 seconds, so that GAP notices Ctrl-C. If `isPrompt` is true, an answer is expected at once, and
# the pipe is first polled without sleeping: the kernel answers a small request in less time than
# GAP would take to wake up.
BindGlobal("CODECLASS_HasSent", function(kernel, isPrompt)
  local attempt;
  if isPrompt then
    for attempt in [1 .. 100] do
      if IO_select([kernel.output], [], [], 0, 0) = 1 then
        return true;
      fi;
    od;
  fi;
  return IO_select([kernel.output], [], [], 0, 100000) = 1;
end);

# Appends to reply.buffer the text that the C++ kernel has sent, if any arrives within 0.1 s. It
# first sends the request if that has not been done, and resumes the search if it was paused.
BindGlobal("CODECLASS_Receive", function(reply)
  local kernel, buffer, bytes;
  if not IsBound(reply.kernel) then
    CODECLASS_Begin(reply);
  fi;
  kernel := reply.kernel;
  if not IsBound(kernel.pid) or kernel.parent <> IO_getpid() then
    CODECLASS_Fail(reply, "the search belongs to another session of GAP");
  fi;
  CODECLASS_SetPaused(kernel, false);
  if not reply.display.mayRedraw then
    CODECLASS_NoteReading(reply.display);
  fi;

  buffer := reply.buffer;
  if buffer.read > 0 then
    buffer := rec(text := CopyToStringRep(buffer.text{[buffer.read + 1 .. Length(buffer.text)]}),
                  read := 0, scanned := 0);
    reply.buffer := buffer;
  fi;
  if CODECLASS_HasSent(kernel, reply.mayRetry) and IsBound(kernel.pid) then
    bytes := IO_read(kernel.output, buffer.text, Length(buffer.text), reply.readSize);
    if bytes = 0 or bytes = fail then
      CODECLASS_HandleDeath(reply);
    else
      reply.mayRetry := false;
      reply.readSize := Minimum(2 * reply.readSize, 65536);
    fi;
  fi;
end);

# Handles the last JSON record of the C++ kernel's reply, by storing it or its error message in
# `reply`. The kernel's process is kept for the next call only if the record shows that it will not
# exit, and the request took under 2 s. A long run may have left it holding much memory, and a
# restart costs little in comparison.
BindGlobal("CODECLASS_End", function(reply, record)
  local kernel;
  if record.type = "finished" or reply.accepts(record) then
    reply.last := record;
  else
    reply.failure := record.message;
  fi;
  if IsBound(reply.kernel) and CODECLASS_Seconds() - reply.display.started < 2 and
     (record.type = "finished" or (IsBound(record.reason) and record.reason <> "signal") or
      (IsBound(record.cause) and record.cause = "input")) then
    kernel := reply.kernel;
    Unbind(reply.kernel);
    CODECLASS_Keep(kernel);
  fi;
  CODECLASS_Close(reply, fail);
end);

# Handles a JSON record from the C++ kernel that is not a result, such as a code or a count, but
# tells the state of the run. A progress message, a warning or other information is shown to the
# user, and any other record ends the reply.
BindGlobal("CODECLASS_Absorb", function(reply, record)
  if record.type = "progress" then
    CODECLASS_ShowProgress(reply.display, record.message);
  elif record.type <> "info" then
    CODECLASS_End(reply, record);
  elif record.level = 0 then
    CODECLASS_EraseProgress(reply.display);
    Info(InfoWarning, 1, record.message);
  else
    Info(InfoCodeClass, record.level, record.message);
  fi;
end);

# Returns the first line of buffer.text after the buffer.read bytes that have been consumed, or fail
# if that line has not yet arrived in full from the C++ kernel.
BindGlobal("CODECLASS_BufferedLine", function(buffer)
  local stop;
  stop := Position(buffer.text, '\n', buffer.scanned);
  if stop = fail then
    buffer.scanned := Length(buffer.text);
    return fail;
  fi;
  return buffer.text{[buffer.read + 1 .. stop - 1]};
end);

# Consumes `line`, which must be the next line in the buffer of text from the C++ kernel, so that
# reading continues after it.
BindGlobal("CODECLASS_UseLine", function(reply, line)
  local read;
  read := reply.buffer.read + Length(line) + 1;
  reply.buffer := rec(text := reply.buffer.text, read := read, scanned := read);
end);

BindGlobal("CODECLASS_IsCodeLine", line -> Length(line) > 5 and line{[1 .. 5]} = "{\"q\":");

BindGlobal("CODECLASS_RunRecordTypes",
           MakeImmutable(["finished", "progress", "info", "stopped", "error"]));

# This caches the last status line that the C++ kernel sent (a JSON record such as a progress
# message or the end of a reply, as opposed to a result), with its parsed record. In a loop of small
# calls each reply ends with the same line, which is then parsed only once.
BindGlobal("CODECLASS_LastRunRecord", [rec(line := "")]);

BindGlobal("CODECLASS_RunRecord", function(line)
  if line <> CODECLASS_LastRunRecord[1].line then
    CODECLASS_LastRunRecord[1] := rec(line := line, record := MakeImmutable(CODECLASS_Parse(line)));
  fi;
  return CODECLASS_LastRunRecord[1].record;
end);

BindGlobal("CODECLASS_QuestionStart", MakeImmutable("{\"type\":\"question\",\"code\":"));

# records.gi defines this function. It returns the GUAVA code that a line of a reply holds.
DeclareGlobalName("CODECLASS_CodeOfLine");

# Handles a line of the reply in which the C++ kernel asks whether a code passes the user's function
# hereditaryFilter. It calls that function, and sends its value to the kernel.
BindGlobal("CODECLASS_AnswerQuestion", function(reply, line)
  local code, verdict;
  code := CODECLASS_CodeOfLine(line{[Length(CODECLASS_QuestionStart) + 1 .. Length(line) - 1]});
  verdict := CallFuncListWrap(reply.filter, [code]);
  if not verdict in [[true], [false]] then
    CODECLASS_Fail(reply, "the hereditaryFilter must return true or false");
  fi;
  # If the user quits between the next two statements, the C++ kernel never learns whether the code
  # passes the user's function hereditaryFilter.
  reply.failure := "the run was interrupted";
  CODECLASS_UseLine(reply, line);
  CODECLASS_Send(reply.kernel, Concatenation(String(verdict[1]), "\n"));
  Unbind(reply.failure);
end);

# Returns the next line of the C++ kernel's reply that holds a result, such as a code or a count, or
# fail at the end of the reply. Progress messages on the way are handled. The line is not parsed,
# and it stays in the buffer until CODECLASS_UseLine consumes it.
BindGlobal("CODECLASS_PeekLine", function(reply)
  local line;
  while not IsBound(reply.last) do
    if IsBound(reply.failure) then
      CODECLASS_Fail(reply, reply.failure);
    fi;
    line := CODECLASS_BufferedLine(reply.buffer);
    if line = fail then
      CODECLASS_Receive(reply);
    elif CODECLASS_IsCodeLine(line) then
      return line;
    elif not StartsWith(line, "{\"type\":\"") or Last(line) <> '}' then
      CODECLASS_Fail(reply, Concatenation("the kernel's reply is garbled: ", line));
    elif line{[10 .. Position(line, '"', 9) - 1]} in CODECLASS_RunRecordTypes then
      CODECLASS_ShowTraffic("<-", line);
      CODECLASS_Absorb(reply, CODECLASS_RunRecord(line));
      CODECLASS_UseLine(reply, line);
    elif StartsWith(line, CODECLASS_QuestionStart) then
      CODECLASS_AnswerQuestion(reply, line);
    else
      return line;
    fi;
  od;
  return fail;
end);

# Returns the number of bytes of GAP's memory that the results of one call may take. It is half of
# what GAP's workspace may still grow by, because the garbage collector needs the rest.
BindGlobal("CODECLASS_MemoryBudget", function()
  local limits, statistics, kilobytes;
  if IsBound(CODECLASS_Overrides.memory) then
    return CODECLASS_Overrides.memory;
  elif GAPInfo.KernelInfo.GC <> "GASMAN" then
    return 2^59;
  fi;
  limits := GasmanLimits();
  kilobytes := Minimum(Concatenation(Filtered([limits.max, limits.kill], IsPosInt), [2^50]));
  statistics := GasmanStatistics();
  if IsBound(statistics.full) then
    kilobytes := kilobytes - statistics.full.livekb;
  fi;
  return Maximum(512 * kilobytes, 0);
end);

# Returns an upper estimate of the bytes that a code of dimension k takes in GAP, as a matrix if
# `isMatrix` is true and as a GUAVA code otherwise. `length` is the number of characters in the line
# on which the C++ kernel sends the code.
BindGlobal("CODECLASS_Footprint", function(k, length, isMatrix)
  if isMatrix then
    return 100 + 56 * k + QuoInt(length, 2);
  fi;
  return 300 + 160 * k + length;
end);

BindGlobal("CODECLASS_FootprintOf", function(result, line)
  if IsList(result) then
    return CODECLASS_Footprint(Length(result), Length(line), true);
  elif CODECLASS_IsCode(result) then
    return CODECLASS_Footprint(Length(GeneratorMat(result)), Length(line), false);
  elif IsInt(result) then
    return 8;
  fi;
  return 1000 + 4 * Length(line);
end);

# Returns the list of the values convert(line) for the lines of the C++ kernel's reply that hold
# results. Values that are fail are dropped, and reading stops once the list has `most` entries. It
# raises an error if the list grows too large for GAP's memory.
BindGlobal("CODECLASS_Collect", function(reply, convert, most)
  local results, bytes, budget, isTraced, line, result;
  results := [];
  bytes := 0;
  budget := fail;
  isTraced := InfoLevel(InfoCodeClass) >= 2;
  while Length(results) <> most do
    line := CODECLASS_PeekLine(reply);
    if line = fail then
      break;
    elif isTraced then
      CODECLASS_ShowTraffic("<-", line);
    fi;
    CODECLASS_UseLine(reply, line);
    result := convert(line);
    if not IsIdenticalObj(result, fail) then
      Add(results, result);
      bytes := bytes + CODECLASS_FootprintOf(result, line);
      if budget = fail and bytes > 10^5 then
        # Finding out how much memory GAP has left for the results is too slow to do in every small
        # call, so it is done only once they take over 10^5 bytes.
        budget := CODECLASS_MemoryBudget();
      fi;
      if budget <> fail and bytes > budget then
        CODECLASS_Fail(reply, Concatenation("the result is too large for GAP's memory:\n",
          "use IteratorOfLinearCodes or NrLinearCodes, or start GAP with a larger -o"));
      fi;
    fi;
  od;
  return results;
end);

# Reads a whole reply of the C++ kernel, and returns a record. Its component `results` lists the
# values convert(line) other than fail, for the lines that hold results. Its component `last` is the
# JSON record that ended the reply.
BindGlobal("CODECLASS_Answer", {reply, convert} -> CODECLASS_Guarded(reply,
  {} -> rec(results := CODECLASS_Collect(reply, convert, infinity), last := reply.last),
  CODECLASS_Abandon));

BindGlobal("CODECLASS_Ask",
  {request, convert} -> CODECLASS_Answer(CODECLASS_Reply(request, true), convert));
