# Loads the checkout named by CODECLASS_PACKAGE, in preference to any installed copy.
SetPackagePath("codeclass", GAPInfo.SystemEnvironment.CODECLASS_PACKAGE);
if LoadPackage("codeclass", false) <> true then
  DisplayPackageLoadingLog(PACKAGE_DEBUG);
  QuitGap(1);
fi;
