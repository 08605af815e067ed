# Every call of a public function of the package passes through this file. It gathers the options,
# which the user may give as a record in the last argument or after a colon, as in f(x : name :=
# value). If the arguments fit no method, it raises an error that shows which arguments are
# expected.
#
# A signature is a record that describes one public function. It has these components:
#   name, usage     are the function's name and its list of arguments, for error messages;
#   command         is the command of the C++ kernel whose options the function takes, if any;
#   without         lists the options of that command that the function does not take;
#   with            lists further options that the function takes, which are handled in GAP;
#   linearName      is the name of its counterpart for linear codes, if it has one for each family
#                   of codes (see families.gd).

# This record caches, for each command of the C++ kernel, the names of its options. Only the kernel
# has these lists, so GAP asks for them when it first needs one.
BindGlobal("CODECLASS_Vocabulary", rec());

InstallAndCallPostRestore(function()
  Unbind(CODECLASS_Vocabulary.commands);
end);

BindGlobal("CODECLASS_CommandOptions", function(command)
  if not IsBound(CODECLASS_Vocabulary.commands) then
    CODECLASS_Vocabulary.commands :=
      CODECLASS_Ask(rec(command := "version", options := rec()), ReturnFail).last.options;
  fi;
  return CODECLASS_Vocabulary.commands.(command);
end);

BindGlobal("CODECLASS_Takes", {signature, name} -> name in signature.with or
  (IsBound(signature.command) and not name in signature.without and
   name in CODECLASS_CommandOptions(signature.command)));

BindGlobal("CODECLASS_NearestOption", function(signature, name, bound)
  local names;
  names := signature.with;
  if IsBound(signature.command) then
    names := Union(names,
                   Difference(CODECLASS_CommandOptions(signature.command), signature.without));
  fi;
  # The option `tree`, an old way to choose the search algorithm, is accepted only so that old
  # scripts work, so it is never suggested as the correction of a misspelt name.
  return CODECLASS_NearestName(name, Difference(names, ["tree"]), bound);
end);

BindGlobal("CODECLASS_RefuseOption", function(signature, name)
  local nearest;
  nearest := CODECLASS_NearestOption(signature, name, 1/3);
  if nearest = fail then
    CODECLASS_Error(name, " is not an option of this function");
  fi;
  CODECLASS_Error(name, " is not an option of this function; did you mean ", nearest, "?");
end);

# These commands of the C++ kernel work on given codes. Only the name of a function that runs one of
# them says which family the codes belong to, whereas a search also takes an option for that.
BindGlobal("CODECLASS_CommandsOnCodes",
           MakeImmutable(["aut", "canon", "convert", "distance", "equiv", "unique", "weights"]));

BindGlobal("CODECLASS_CheckOptions", function(signature, opts)
  local name;
  for name in RecNames(opts) do
    if not CODECLASS_Takes(signature, name) then
      CODECLASS_RefuseOption(signature, name);
    elif (name in ["matrices", "progress"] or name in CODECLASS_FamilyOptions) and
         not opts.(name) in [true, false] then
      CODECLASS_Error("the option ", name, " must be true or false");
    elif name in CODECLASS_FamilyOptions and opts.(name) and IsBound(signature.command) and
         signature.command in CODECLASS_CommandsOnCodes then
      CODECLASS_RefuseFamily(CODECLASS_Families.(name));
    elif name in ["filter", "hereditaryFilter"] and not IsFunction(opts.(name)) then
      CODECLASS_Error("the option ", name, " must be a function");
    fi;
  od;
end);

# GAP keeps the options that follow a colon in a call as a record on its options stack. Here
# `options` is the top record of that stack as the last call of the package saw it. `warned` lists
# the unknown options in it that have had a warning, so that none gets a second one.
BindGlobal("CODECLASS_LastStacked", rec(options := fail, warned := []));

# Handles an option `name` that is on GAP's options stack (it followed a colon in some call), but
# that the function described by `signature` does not take. The option may be meant for a calling
# function, and GAP cannot tell. So it normally gets just one warning. It is an error if it looks
# like a misspelt option of this function. It is also an error if it is `filter` (a GAP function
# that selects codes) and this function takes other conditions on codes, since the user would expect
# it to apply. Such functions are recognised by their taking the option dualDistance.
BindGlobal("CODECLASS_PassOver", function(signature, name)
  if not IsBound(signature.command) or name in CODECLASS_LastStacked.warned then
    return;
  elif (name = "filter" and CODECLASS_Takes(signature, "dualDistance")) or
       CODECLASS_NearestOption(signature, name, 1/5) <> fail then
    CODECLASS_RefuseOption(signature, name);
  fi;
  CODECLASS_Warn(name, " is not an option of this function, and is ignored");
  Add(CODECLASS_LastStacked.warned, name);
end);

# Moves options from `stacked`, a record of GAP's options stack, to the record `opts`. Only those
# are moved that the function described by `signature` takes.
BindGlobal("CODECLASS_TakeStacked", function(signature, stacked, opts)
  local name;
  for name in RecNames(stacked) do
    if stacked.(name) = fail then
      continue;  # an option with the value fail counts as not set, as it does for ValueOption
    elif not CODECLASS_Takes(signature, name) then
      CODECLASS_PassOver(signature, name);
    elif IsBound(opts.(name)) and opts.(name) <> stacked.(name) then
      CODECLASS_Error(name, " has one value in the record and another after the colon");
    else
      opts.(name) := stacked.(name);
      Unbind(stacked.(name));
    fi;
  od;
end);

# Returns run(opts), after adding to a copy of `opts` the options on GAP's options stack (those
# given after a colon) that the function described by `signature` takes.
#
# These options are removed from the stack while `run` runs. Otherwise they would also apply to
# calls made from the user's function `filter` or from a break loop. They are put back afterwards,
# but not after an error: if an error opens no break loop, GAP does not pop the stack, and they
# would change the answer of every later call. The exception is when the previous call of the
# package saw the same record on top of the stack. That record belongs to a calling function, and is
# always put back.
BindGlobal("CODECLASS_WithStackedOptions", function(signature, opts, run)
  local depth, stacked, isInherited, outcome;
  depth := Length(OptionsStack);
  stacked := OptionsStack[depth];
  isInherited := IsIdenticalObj(stacked, CODECLASS_LastStacked.options);
  if not isInherited then
    CODECLASS_LastStacked.warned := [];
  fi;
  outcome := CALL_WITH_CATCH(function()
    OptionsStack[depth] := ShallowCopy(stacked);
    opts := ShallowCopy(opts);
    CODECLASS_TakeStacked(signature, OptionsStack[depth], opts);
    return run(opts);
  end, []);

  CODECLASS_LastStacked.options := stacked;
  if Length(OptionsStack) >= depth then
    if outcome[1] or isInherited then
      OptionsStack[depth] := stacked;
    else
      OptionsStack[depth] := ShallowCopy(Concatenation([rec()], OptionsStack)[depth]);
    fi;
  fi;
  if not outcome[1] then
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return outcome[2];
end);

# Calls `method` with the `arguments`, followed by one record that has the options in `opts` and
# those given after a colon. The options are first checked against `signature`, the description of
# the public function that was called. Returns [value], or [] if the method returns no value.
BindGlobal("CODECLASS_Call", function(signature, method, arguments, opts)
  local run;
  run := function(opts)
    CODECLASS_CheckOptions(signature, opts);
    return CallFuncListWrap(method, Concatenation(arguments, [opts]));
  end;
  return CODECLASS_OnBehalfOf(signature, function()
    if IsEmpty(OptionsStack) then
      return run(opts);
    fi;
    return CODECLASS_WithStackedOptions(signature, opts, run);
  end)[1];
end);

BindGlobal("CODECLASS_Signature", function(name, given)
  local signature, member;
  signature := rec(name := name, with := [], without := []);
  for member in RecNames(given) do
    signature.(member) := given.(member);
  od;
  return MakeImmutable(signature);
end);

BindGlobal("CODECLASS_ShowUsage", function(signature)
  CODECLASS_Call(rec(name := signature.name, usage := signature.usage, with := []),
                 function(opts) CODECLASS_UsageError("wrong arguments"); end, [], rec());
end);

# Returns the function that the user calls. It takes `count` arguments and an optional record of
# options, and passes them to `method`. For any other arguments it raises an error that shows
# signature.usage.
BindGlobal("CODECLASS_Entry", {signature, count, method} -> function(arguments...)
  local opts, result;
  opts := rec();
  if Length(arguments) > count then
    opts := Remove(arguments);
  fi;
  if Length(arguments) <> count or not IsRecord(opts) then
    CODECLASS_ShowUsage(signature);
  fi;
  result := CODECLASS_Call(signature, method, arguments, opts);
  if not IsEmpty(result) then
    return result[1];
  fi;
end);

# Installs `method` for a public operation whose arguments satisfy the GAP `filters`. The method
# always gets a record of options as a further, last argument. The user may leave that record out,
# and cannot give it if the operation takes no options. The record `given` has the operation's usage
# text and says which options it takes: it is a signature (see the head of this file) without the
# name.
BindGlobal("CODECLASS_InstallOne", function(operation, filters, given, method)
  local signature, takesOptions, entry, count;
  takesOptions := IsBound(given.command) or IsBound(given.with);
  given := ShallowCopy(given);
  if takesOptions then
    given.usage := Concatenation(given.usage, "[, <opts>]");
  fi;
  signature := CODECLASS_Signature(NameFunction(operation), given);
  entry := CODECLASS_Entry(signature, Length(filters), method);
  InstallMethod(operation, "without a record of options", filters, entry);
  if takesOptions then
    InstallMethod(operation, "with a record of options", Concatenation(filters, [IsRecord]), entry);
  fi;
  for count in [0 .. 6] do
    InstallOtherMethod(operation, "to show the usage", ListWithIdenticalEntries(count, IsObject),
                       -SUM_FLAGS, function(arguments...) CODECLASS_ShowUsage(signature); end);
  od;
end);

# Installs `method` as CODECLASS_InstallOne does. If the operation was declared for every family of
# codes, the operations for the other families get the same method. It then finds the family among
# its options. The user cannot change that, except that the option css narrows stabilizer codes.
BindGlobal("CODECLASS_Install", function(operation, filters, given, method)
  if NameFunction(operation) in CODECLASS_SharedNames then
    given := ShallowCopy(given);
    given.linearName := NameFunction(operation);
    Perform(CODECLASS_FamilyOptions, function(kind)
      local family, variant;
      family := CODECLASS_Families.(kind);
      variant := ShallowCopy(given);
      variant.without := Concatenation(given.without, ["stabilizer", "additive", "logical"]);
      if kind <> "stabilizer" then
        Add(variant.without, "css");
      fi;
      CODECLASS_InstallOne(ValueGlobal(CODECLASS_NameFor(given.linearName, family)), filters,
      variant, function(arguments...)
        local result;
        Add(arguments, CODECLASS_WithFamily(Remove(arguments), family));
        result := CallFuncListWrap(method, arguments);
        if not IsEmpty(result) then
          return result[1];
        fi;
      end);
    end);
  fi;
  CODECLASS_InstallOne(operation, filters, given, method);
end);
