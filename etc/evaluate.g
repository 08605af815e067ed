# Runs the statements in CODECLASS_STATEMENTS as the prompt would, and quits: with status 1 after
# any error, be it of syntax.
CallFuncList(function(statements)
  local show, outcomes;
  show := function(value)
    ViewObj(value);
    Print("\n");
  end;
  outcomes := READ_ALL_COMMANDS(InputTextString(statements), false, false, show);
  QuitGap(ForAll(outcomes, outcome -> outcome[1]));
end, [GAPInfo.SystemEnvironment.CODECLASS_STATEMENTS]);
