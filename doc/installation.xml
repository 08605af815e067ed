<Chapter Label="installation">
<Heading>Installation</Heading>

<Section Label="install-debian">
<Heading>On Debian, from a checkout</Heading>

<Listing Type="Shell"><![CDATA[
etc/run 'ClassifyLinearCodes(24, 12, 8, 2)'   # set up, build, and show the result
etc/run                                       # GAP with the package loaded
etc/test                                      # all tests
]]></Listing>

These scripts install the missing Debian packages with <C>apt-get</C>, through <C>sudo</C> if
need be, and say so. Once nothing is missing they need no privileges.
</Section>

<Section Label="install-package">
<Heading>As a &GAP; package</Heading>

You need &GAP; 4.12 or later with the packages &GUAVA; and <Package>IO</Package>, a C++20 compiler
(GCC 12 or Clang 14), GNU make, and the following. The build names any that is missing.

<Table Align="l|ll">
<Row><Item></Item><Item>Debian, Ubuntu</Item><Item>Homebrew</Item></Row>
<HorLine/>
<Row><Item>CMake</Item><Item><C>cmake</C></Item><Item><C>cmake</C></Item></Row>
<Row><Item>GMP</Item><Item><C>libgmp-dev</C></Item><Item><C>gmp</C></Item></Row>
<Row><Item>nauty</Item><Item><C>libnauty2-dev</C></Item><Item><C>nauty</C></Item></Row>
<Row><Item>Highway</Item><Item><C>libhwy-dev</C></Item><Item><C>highway</C></Item></Row>
<Row><Item>oneTBB</Item><Item><C>libtbb-dev</C></Item><Item><C>tbb</C></Item></Row>
<Row><Item>fplll</Item><Item><C>libfplll-dev</C></Item><Item><C>fplll</C></Item></Row>
<Row><Item>nlohmann/json</Item><Item><C>nlohmann-json3-dev</C></Item>
<Item><C>nlohmann-json</C></Item></Row>
<Row><Item>CLI11</Item><Item><C>libcli11-dev</C></Item><Item><C>cli11</C></Item></Row>
</Table>

Unpack the archive, or clone the repository, in a <F>pkg</F> directory of &GAP; such as
<F>~/.gap/pkg</F>. In the package's directory, run:

<Listing Type="Shell"><![CDATA[
./configure /usr/lib/gap    # the directory of sysinfo.gap; or --with-gaproot=...
make
make doc                    # in a clone only; it needs AutoDoc
]]></Listing>

Without an argument, <C>configure</C> looks in <F>../..</F> and then asks the command <C>gap</C>.
The kernel becomes <F>bin/&lt;GAParch&gt;/codeclass</F>. <C>make CMAKE_FLAGS=...</C> passes
settings to CMake in a first build, and <C>make clean</C> starts afresh.
<Package>PackageManager</Package>'s <C>InstallPackage</C> does all this for the URL of an archive or
a repository.

<Log><![CDATA[
gap> LoadPackage("codeclass");
gap> TestPackage("codeclass");
]]></Log>

The package <Package>json</Package> is used if it is loaded. Otherwise a small built-in reader and
writer takes its place, with the same results.
</Section>

<Section Label="install-command">
<Heading>The command alone</Heading>

<Listing Type="Shell"><![CDATA[
cmake -S . -B build -DCMAKE_UNITY_BUILD=ON
cmake --build build --parallel 4
cmake --install build --prefix ~/.local
]]></Listing>

This needs the libraries above, but no &GAP;.
</Section>
</Chapter>
