<Chapter Label="installation">
<Heading>Installation</Heading>

<Section Label="install-debian">
<Heading>On Debian, from a checkout</Heading>

<Listing Type="Shell"><![CDATA[
etc/run 'ClassifyLinearCodes(24, 12, 8, 2)'   # set up, build, and show the result
etc/run                                       # GAP with the package loaded
etc/test                                      # all tests
]]></Listing>

The first call of <F>etc/run</F> compiles the C++ kernel, which takes some minutes; later calls skip that. The scripts install
missing Debian packages with <C>apt-get</C>, through <C>sudo</C> if need be, and say so. Once nothing is missing they need no
privileges.
</Section>

<Section Label="install-package">
<Heading>As a &GAP; package</Heading>

You need &GAP; 4.12 or later with the packages &GUAVA; and <Package>IO</Package>, a C++20 compiler,
GNU make, and the libraries below, whose versions are those that were tried. The build names any library that
is missing, warns of an older one, and refuses Highway 0.16 and earlier.

<Table Align="ll|ll">
<Row><Item></Item><Item></Item><Item>Debian, Ubuntu</Item><Item>Homebrew</Item></Row>
<HorLine/>
<Row><Item>CMake</Item><Item>3.25</Item>
  <Item><C>cmake</C></Item><Item><C>cmake</C></Item></Row>
<Row><Item>GMP</Item><Item>6.2.1</Item>
  <Item><C>libgmp-dev</C></Item><Item><C>gmp</C></Item></Row>
<Row><Item>nauty</Item><Item>2.8.6</Item>
  <Item><C>libnauty-dev</C></Item><Item><C>nauty</C></Item></Row>
<Row><Item>Highway</Item><Item>1.0.3</Item>
  <Item><C>libhwy-dev</C></Item><Item><C>highway</C></Item></Row>
<Row><Item>fplll</Item><Item>5.4.4</Item>
  <Item><C>libfplll-dev</C></Item><Item><C>fplll</C></Item></Row>
<Row><Item>MPFR</Item><Item>4.2.0</Item>
  <Item><C>libmpfr-dev</C></Item><Item><C>mpfr</C></Item></Row>
<Row><Item>nlohmann/json</Item><Item>3.11.2</Item>
  <Item><C>nlohmann-json3-dev</C></Item><Item><C>nlohmann-json</C></Item></Row>
<Row><Item>PCRE2</Item><Item>10.42</Item>
  <Item><C>libpcre2-dev</C></Item><Item><C>pcre2</C></Item></Row>
</Table>

In Debian 12, nauty's package is called <C>libnauty2-dev</C>.
<P/>
Unpack the archive, or clone the repository, in a <F>pkg</F> directory of &GAP; such as
<F>~/.gap/pkg</F>. In the package's directory, run:

<Listing Type="Shell"><![CDATA[
./configure /usr/lib/gap    # the directory of sysinfo.gap; or --with-gaproot=...
make
make doc                    # in a clone only; it needs AutoDoc
]]></Listing>

Without an argument, <C>configure</C> looks for &GAP; in <F>../..</F> and then asks the command <C>gap</C>.
The compiled kernel is <F>bin/&lt;GAParch&gt;/codeclass</F>. <C>make CMAKE_FLAGS=...</C> passes
settings to CMake in a first build, and <C>make clean</C> starts afresh.
<P/>
<Package>PackageManager</Package>'s <C>InstallPackage</C> downloads and builds the package, given the URL of an archive or
a repository. A release archive has the manual as text, HTML and PDF. <C>make doc</C> makes the PDF only where
<C>pdflatex</C> is installed, and otherwise <C>ValidatePackageInfo</C> reports the PDF as missing.

<Log><![CDATA[
gap> LoadPackage("codeclass");
gap> TestPackage("codeclass");
]]></Log>

&GAP;'s package <Package>json</Package> is optional: the results are the same without it.
</Section>

<Section Label="install-command">
<Heading>The command alone</Heading>

<Listing Type="Shell"><![CDATA[
cmake -S . -B build -DCMAKE_UNITY_BUILD=ON
cmake --build build --parallel 4
cmake --install build --prefix ~/.local
]]></Listing>

This builds the command <C>codeclass</C>, and needs the libraries above but no &GAP;.
</Section>

<Section Label="install-systems">
<Heading>The systems that were tried</Heading>

&CodeClass; has been built and tested on one system: Debian 12 on x86-64, with GCC 12 and &GAP;
4.12.1. It needs a 64-bit system with POSIX.
<P/>
&CodeClass; has never been built on macOS or on another processor, and the package names for Ubuntu and Homebrew are untried.
The script <F>etc/test-libc++</F> only parses the source with Clang 16, libc++ and the integer types of macOS. On a system
other than Debian 12, run <C>TestPackage</C> before you rely on a result.
</Section>
</Chapter>
