# This file raises errors and warnings that name the function which the user called, and that hide
# the package's internal functions.
#
# A signature is a record that describes a public function of the package. This file uses only its
# components `name` and `usage`, the function's list of arguments. See calls.gi for the rest.

# Runs action(), and returns [value], or [] if it returns no value. Errors and warnings that the
# package raises meanwhile are attributed to the public function signature.name. The body does not
# use `signature`: CODECLASS_Caller finds this call on GAP's call stack and reads the argument
# there.
BindGlobal("CODECLASS_OnBehalfOf", {signature, action} -> CallFuncListWrap(action, []));

BindGlobal("CODECLASS_IsOwnFrame", function(frame)
  local file;
  if frame = GetBottomLVars() then
    return false;
  fi;
  file := FilenameFunc(ContentsLVars(frame).func);
  return file <> fail and EndsWith(file, ".gi") and
    StartsWith(file, GAPInfo.PackagesLoaded.codeclass[1]);
end);

# Finds the innermost running call that the user has made to a public function of the package.
# Returns a record with `signature`, which has that function's name and usage text, and `context`,
# the stack frame of the user's code that made the call.
BindGlobal("CODECLASS_Caller", function()
  local frame, signature;
  frame := GetCurrentLVars();
  while frame <> GetBottomLVars() and ContentsLVars(frame).func <> CODECLASS_OnBehalfOf do
    frame := ParentLVars(frame);
  od;
  if frame = GetBottomLVars() then
    return rec(signature := rec(name := "CodeClass"), context := frame);
  fi;
  signature := ContentsLVars(frame).values[1];
  while CODECLASS_IsOwnFrame(frame) do
    frame := ParentLVars(frame);
  od;
  return rec(signature := signature, context := frame);
end);

# Raises an error whose message is the name of the public function that the user called, followed by
# `parts`. It is like ErrorNoReturn, but the backtrace and the break loop start in the user's own
# code.
BindGlobal("CODECLASS_Error", function(parts...)
  local caller;
  caller := CODECLASS_Caller();
  ErrorInner(rec(context := caller.context, mayReturnVoid := false, mayReturnObj := false,
                 lateMessage := "type 'quit;' to quit to outer loop"),
             Concatenation([caller.signature.name, ": "], parts));
end);

BindGlobal("CODECLASS_Usage", function()
  local signature;
  signature := CODECLASS_Caller().signature;
  return Concatenation("usage: ", signature.name, "(", signature.usage, ")");
end);

# Raises an error for a bad argument. The message also shows the list of arguments that the function
# expects, because the user may just have given them in the wrong order.
BindGlobal("CODECLASS_UsageError", function(parts...)
  CallFuncList(CODECLASS_Error, Concatenation(parts, ["\n", CODECLASS_Usage()]));
end);

BindGlobal("CODECLASS_Warn", function(parts...)
  Info(InfoWarning, 1, CODECLASS_Caller().signature.name, ": ", Concatenation(List(parts, String)));
end);

# Runs `show`, which prints a backtrace. If Ctrl-C has interrupted the package's own code, the
# backtrace starts at the user's call.
BindGlobal("CODECLASS_ShowBacktrace", function(show)
  local context;
  context := ErrorLVars;
  if CODECLASS_IsOwnFrame(context) then
    ErrorLVars := CODECLASS_Caller().context;
  fi;
  show();
  ErrorLVars := context;
end);

BindGlobal("CODECLASS_SetOnQuit", function(handler)
  MakeReadWriteGlobal("OnQuit");
  OnQuit := handler;
  MakeReadOnlyGlobal("OnQuit");
end);

# Returns action(). If an error or Ctrl-C opens a break loop during the action, it calls onBreak().
# If the action is abandoned, it calls onLeave(). That can happen in two ways: by an error that
# opens no break loop, which CALL_WITH_CATCH detects, or by the user leaving the break loop with
# `quit;`, which only GAP's hook OnQuit detects.
BindGlobal("CODECLASS_WithHandlers", function(action, onBreak, onLeave)
  local level, usualBreak, usualQuit, restore, outcome;
  level := ErrorLevel;
  usualBreak := OnBreak;
  usualQuit := fail;
  restore := function()
    OnBreak := usualBreak;
    if usualQuit <> fail then
      CODECLASS_SetOnQuit(usualQuit);
    fi;
  end;
  OnBreak := function()
    onBreak();
    # Calls of CODECLASS_WithHandlers may be nested. The OnBreak handler of the enclosing call runs
    # here, and installs its clean-up in GAP's hook OnQuit before this call does. So when the user
    # leaves the break loop with `quit;`, the innermost call cleans up first.
    CODECLASS_ShowBacktrace(usualBreak);
    if usualQuit = fail then
      usualQuit := ValueGlobal("OnQuit");
      CODECLASS_SetOnQuit(function()
        # `level` is the number of break loops that were open when the function `action` was called.
        # If more are still open after this `quit;`, the user has left only an inner break loop, and
        # `action` may yet go on, so nothing is cleaned up.
        if ErrorLevel <= level then
          restore();
          onLeave();
        fi;
        usualQuit();
      end);
    fi;
  end;
  outcome := CALL_WITH_CATCH(action, []);
  restore();
  if not outcome[1] then
    onLeave();
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return outcome[2];
end);

# Returns 1 - 2 c / (|a| + |b|), where c is the length of a longest common subsequence of the
# strings a and b, ignoring case. That is the fraction of their letters that must be inserted or
# deleted to turn one into the other.
BindGlobal("CODECLASS_Dissimilarity", function(a, b)
  local common, above, letter, j;
  b := LowercaseString(b);
  common := 0 * [0 .. Length(b)];
  for letter in LowercaseString(a) do
    above := ShallowCopy(common);
    for j in [1 .. Length(b)] do
      if letter = b[j] then
        common[j + 1] := above[j] + 1;
      else
        common[j + 1] := Maximum(above[j + 1], common[j]);
      fi;
    od;
  od;
  return 1 - 2 * Last(common) / (Length(a) + Length(b));
end);

# Returns the string in `names` that is spelt most like `name`. It returns fail if even that one
# differs from `name` in a fraction of at least `bound` of their letters (see
# CODECLASS_Dissimilarity).
BindGlobal("CODECLASS_NearestName", function(name, names, bound)
  local distances;
  distances := List(names, other -> CODECLASS_Dissimilarity(name, other));
  if ForAll(distances, distance -> distance >= bound) then
    return fail;
  fi;
  return names[PositionMinimum(distances)];
end);
