gap> START_TEST("json.tst");
gap> ReadPackage("codeclass", "tst/helpers.g");;
gap> t := CodeClassTest;;

# The back end in use reads and writes what the protocol needs.
gap> json := CODECLASS_Json();;
gap> value := rec(a := [[1, 0, 255], [], [-3, 2^59]], b := true, c := [false, "", [rec()]],
>                 d := "quote \" slash \\ line \n tab \t bracket ], é");;
gap> text := ReplacedString(json.write(value), " : ", ":");;
gap> json.read(ReplacedString(text, "\\t", "\\u0009")) = value;
true
gap> List([[], "", [1 .. 3]], json.write);
[ "[]", "\"\"", "[1,2,3]" ]
gap> List(["[]", "\"\""], text -> IsStringRep(json.read(text)));
[ false, true ]
gap> json.read("[1,\"a]\",[2],3]");
[ 1, "a]", [ 2 ], 3 ]
gap> json.read(json.write([1 .. 5000])) = [1 .. 5000];
true

# The built-in reader never makes a value of damaged text.
gap> text := "{\"a\":[[1,20],[3]],\"b\":\"c\",\"d\":true}";;
gap> ForAll([0 .. Length(text) - 1], i -> t.refuses("malformed", CODECLASS_ReadJson, text{[1 .. i]}) = true);
true
gap> Filtered(["[1,,2]", "[1,2,]", "[1.5]", "[1]]", "{\"a\"}", "null", "\"\\q\""],
>             text -> t.refuses("malformed", CODECLASS_ReadJson, text) <> true);
[  ]

#
gap> STOP_TEST("json.tst");
