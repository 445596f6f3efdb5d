# shellcheck shell=sh
# How Java is started for a program: by the gtlc launcher, and by every executable that gtlc writes.

# Java decodes file names by the locale. In C, or in one that is not installed, it loses accents.
keep_accents() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *[Uu][Tt][Ff]*) ;;
    *) case $(locale charmap 2>/dev/null) in ISO*) return ;; esac ;;
  esac
  { export LC_ALL=C.UTF-8; } 2>/dev/null
}

# Whether Linux says that there are 7 GiB, to the machine and to the container if this is one.
has_ample_memory() {
  { read -r _ kibibytes _ </proc/meminfo; } 2>/dev/null && [ "$kibibytes" -ge 7340032 ] || return 1
  for limit in /sys/fs/cgroup/memory.max /sys/fs/cgroup/memory/memory.limit_in_bytes; do
    { read -r bytes <"$limit"; } 2>/dev/null || continue
    [ "$bytes" = max ] || [ "$bytes" -ge 7516192768 ] || return 1
  done
}

# Adds -XX:$1 to $jvm_options, unless the user has set that flag. Java reads two of the variables
# before its command line, so coming last is not enough for them to win.
prefer() {
  flag=${1#[+-]}
  case $user_options in
    *-XX:[+-]"${flag%=*}"* | *-XX:"${flag%=*}"=*) ;;
    *) jvm_options="$jvm_options -XX:$1" ;;
  esac
}

# Sets $jvm_options to what suits any use of the JVM.
choose_base_options() {
  user_options=" ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # The JVM would log to standard output, which belongs to the program.
  case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-Xlog*) jvm_options= ;;
    *) jvm_options=-Xlog:disable ;;
  esac
  # An endless recursion never joins JDK 17's periodic pause, which would then hold up its watcher.
  jvm_options="$jvm_options -XX:+UnlockDiagnosticVMOptions"
  prefer GuaranteedSafepointInterval=0
}

# Huge pages save most of the faults of a growing heap. The JVM warns if the system has none.
add_huge_pages() {
  { read -r huge_pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || return 0
  case $huge_pages in *'[madvise]'*) prefer +UseTransparentHugePages ;; esac
}

# Adds what suits compiled code.
add_program_options() {
  add_huge_pages
  prefer -UsePerfData
  # Java refuses to start with two collectors, and a file of options could name one.
  case $user_options in
    *-XX:[+-]UseSerialGC* | *-XX:+UseParallelGC* | *-XX:+UseG1GC* | *-XX:+UseZGC* | \
      *-XX:+UseShenandoahGC* | *-XX:+UseEpsilonGC* | *-XX:+AggressiveHeap* | \
      *[[:space:]\"\']@* | *-XX:Flags=* | *-XX:VMOptionsFile=*) return ;;
  esac
  prefer +UseSerialGC
  # These sizes only make sense together.
  case $user_options in
    *-Xm[nsx]* | *-XX:*HeapSize=* | *-XX:*NewSize=* | *-XX:NewRatio=* | *-XX:*RAM*) return ;;
  esac
  prefer NewSize=24m
  prefer NewRatio=3
  jvm_options="$jvm_options -Dgtlc.collectWhenDeep=true"
  # The old generation grows by full collections, which are slow. Room that is unused costs little.
  if has_ample_memory; then prefer InitialHeapSize=1500m; fi
}
