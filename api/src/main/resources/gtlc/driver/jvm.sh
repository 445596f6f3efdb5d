# shellcheck shell=sh disable=SC2086,SC2154,SC2046,SC3045
# Chooses among the groups of jvm.conf: for the gtlc launcher, and for every executable.

# Java decodes file names by the locale. In C, or in one that is not installed, it loses accents.
keep_accents() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *[Uu][Tt][Ff]*) ;;
    *) case $(locale charmap 2>/dev/null) in ISO*) return ;; esac ;;
  esac
  { export LC_ALL=C.UTF-8; } 2>/dev/null
}

# Sets $address_limit and $data_limit, in KiB, or to nothing if there is none.
read_limits() {
  # A single fork: start-up counts.
  set -- $({ ulimit -v && ulimit -d; } 2>/dev/null) unlimited unlimited
  address_limit=${1#unlimited} data_limit=${2#unlimited}
}

# Whether Linux says that there are 7 GiB: to the machine, to the process and to its control groups.
has_ample_memory() {
  { read -r _ kibibytes _ </proc/meminfo; } 2>/dev/null && [ "$kibibytes" -ge 7340032 ] || return 1
  [ "${address_limit:-7340032}" -ge 7340032 ] && [ "${data_limit:-7340032}" -ge 7340032 ] || return 1
  [ -r /proc/self/cgroup ] || return 0
  while IFS=: read -r _ controllers group; do
    case $controllers in
      '') groups_are_ample /sys/fs/cgroup "$group" memory.max || return 1 ;;
      *memory*) groups_are_ample /sys/fs/cgroup/memory "$group" memory.limit_in_bytes || return 1 ;;
    esac
  done </proc/self/cgroup
}

# Of the group $2 under $1, and of each above it, by their files $3.
groups_are_ample() {
  if { read -r bytes <"$1$2/$3"; } 2>/dev/null; then
    [ "$bytes" = max ] || [ "$bytes" -ge 7516192768 ] || return 1
  fi
  case $2 in */*) groups_are_ample "$1" "${2%/*}" "$3" ;; esac
}

# Adds options to $jvm_options, less each -XX flag that the user has set. Java reads two of the
# variables before its command line, so coming last is not enough for them to win.
prefer() {
  for option; do
    flag=${option#-XX:}
    flag=${flag#[+-]}
    case $user_options in
      *-XX:[+-]"${flag%=*}"* | *-XX:"${flag%=*}"=*) ;;
      *) jvm_options="$jvm_options $option" ;;
    esac
  done
}

# Sets $jvm_options to what suits any use of the JVM.
choose_base_options() {
  user_options=" ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-Xlog*) jvm_options=$options_unlock ;;
    *) jvm_options="$options_quiet $options_unlock" ;;
  esac
  prefer $options_base
  read_limits
  if [ -n "$address_limit" ]; then
    prefer $options_cramped
    # glibc would reserve 64 MB for each of the JVM's threads.
    export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
  fi
}

# Adds what suits a program in any engine.
add_engine_options() {
  prefer $options_full_heap
  # The JVM warns if the system has no huge pages.
  { read -r huge_pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || return 0
  case $huge_pages in *'[madvise]'*) prefer $options_huge_pages ;; esac
}

# Adds what suits compiled code.
add_program_options() {
  add_engine_options
  prefer $options_program
  # Java refuses to start with two collectors, and a file of options could name one.
  case $user_options in
    *-XX:[+-]UseSerialGC* | *-XX:+UseParallelGC* | *-XX:+UseG1GC* | *-XX:+UseZGC* | \
      *-XX:+UseShenandoahGC* | *-XX:+UseEpsilonGC* | *-XX:+AggressiveHeap* | \
      *[[:space:]\"\']@* | *-XX:Flags=* | *-XX:VMOptionsFile=*) return ;;
  esac
  prefer $options_collector
  case $user_options in
    *-Xm[nsx]* | *-XX:*HeapSize=* | *-XX:*NewSize=* | *-XX:NewRatio=* | *-XX:*RAM*) return ;;
  esac
  prefer $options_sizes
  if has_ample_memory; then prefer $options_ample_memory; fi
}
