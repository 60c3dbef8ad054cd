# How trifree's launchers start Java. They set $lib to this folder.
# TRIFREE_OPTS adds options for Java, such as -Xmx8g.
set -f

die() {
  echo "trifree: $1" >&2
  exit 4
}

need_java() {
  die "Java 17 or later is needed, and $java $1. Install one, as with 'apt install default-jre', \
'brew install openjdk' or 'conda install -c conda-forge openjdk'. Then put it on the PATH, or set JAVA_HOME."
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || need_java "was not found"

# Java decodes its arguments by the locale. The C locale would garble 3⁸ or a file's name, and so
# would one that is not installed. Asking costs a process, so it is done only if there is such text.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *) case "$* $PWD $lib" in
    *[!\ -~]*) case $(locale charmap 2>&1) in
      *' '* | *ASCII* | ANSI_X3*) export LC_ALL=C.UTF-8 ;;
    esac ;;
  esac ;;
esac

with_options() {
  "$java" -XX:Flags="$lib/java-defaults" @"$lib/java-options" "$@"
}

# A Java that cannot start exits with 1, which would read as a failed check.
require_start() {
  said=$(with_options "$@" 2>&1 </dev/null) && return
  version=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9]*\).*/\2/p')
  [ "${version:-17}" -ge 17 ] || need_java "is Java $version"
  die "Java does not start: $(printf %s "$said" | tr '\n' ' ')"
}

require_users_options() {
  # An agent, such as a debugger, must not be started twice.
  case "${TRIFREE_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *agent* | *-Xrun*) ;;
    *-X* | *--*) require_start ${TRIFREE_OPTS-} -version ;;
  esac
}

# Makes an archive of the classes that a short run loads, already parsed, which halves the start-up.
# It is made without the user's options. Java ignores one that does not fit them, the jar or the JVM.
train() (
  mkdir -p "${archive%/*}" 2>/dev/null && touch "$archive.$$" 2>/dev/null || exit 0
  trap 'rm -f "$archive.$$" "$archive.$$.list"' EXIT
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  # An archive made at exit would leave out picocli, whose class files are of too old a version.
  if {
    with_options -XX:DumpLoadedClassList="$archive.$$.list" -cp "$jar" trifree.cli.internal.launch.Training &&
      with_options -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" -XX:SharedArchiveFile="$archive.$$" -cp "$jar"
  } </dev/null >/dev/null 2>&1 && [ -s "$archive.$$" ]; then
    mv -f "$archive.$$" "$archive"
  else
    require_start -cp "$jar" trifree.cli.internal.launch.Main --version
    touch "$archive.unsupported"
  fi
)

# run_trifree JAR ARCHIVE ARGUMENT...
run_trifree() {
  jar=$1 archive=$2
  shift 2
  set -- ${TRIFREE_OPTS-} -cp "$jar" trifree.cli.internal.launch.Main "$@"
  [ -s "$archive" ] || [ -f "$archive.unsupported" ] || train || exit
  if [ -s "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
  require_users_options
  exec "$java" -XX:Flags="$lib/java-defaults" @"$lib/java-options" "$@"
}
