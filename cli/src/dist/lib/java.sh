# How trifree's launchers start Java. TRIFREE_OPTS adds options for it, such as -Xmx8g.

die() {
  echo "trifree: $1" >&2
  exit 4
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || die "Java 17 or later is needed, and $java was not found"

# Java decodes its arguments by the locale, and the C locale would garble 3⁸ or a file's name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# run_trifree JAR ARCHIVE ARGUMENT...
# The archive holds the classes that a short run loads, already parsed, and halves the start-up.
# Java ignores one that does not fit the jar or the JVM.
run_trifree() {
  jar=$1 archive=$2
  shift 2
  # A small young generation and a heap that grows only when full keep a run lean; a census may take the rest.
  # Less inlining leaves the searches as fast, and gets them compiled a few tenths of a second sooner.
  options="-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData -XX:+UseG1GC -Xmn128m
    -XX:GCTimeRatio=1 -XX:MinHeapFreeRatio=10 -XX:MaxRAMPercentage=80 -XX:+UseTransparentHugePages
    -XX:MaxRecursiveInlineLevel=0 -XX:InlineSmallCode=700 -XX:-UseSuperWord"
  if [ ! -f "$archive" ] && mkdir -p "${archive%/*}" 2>/dev/null; then
    "$java" $options -XX:ArchiveClassesAtExit="$archive.$$" -cp "$jar" \
      trifree.cli.internal.launch.Training </dev/null >/dev/null 2>&1 &&
      mv -f "$archive.$$" "$archive" 2>/dev/null || touch "$archive" 2>/dev/null || true
  fi
  if [ -s "$archive" ]; then
    exec "$java" $options -XX:SharedArchiveFile="$archive" ${TRIFREE_OPTS-} -cp "$jar" \
      trifree.cli.internal.launch.Main "$@"
  fi
  exec "$java" $options ${TRIFREE_OPTS-} -cp "$jar" trifree.cli.internal.launch.Main "$@"
}
