DeclareGlobalFunction("OnLinearCodes");
DeclareGlobalFunction("OnCodewords");
DeclareOperation("IsometryComponents", [IsPerm, IsPosInt, IsObject]);
