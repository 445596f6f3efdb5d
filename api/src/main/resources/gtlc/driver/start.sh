# shellcheck shell=sh disable=SC2086,SC2154
# The rest of this file is a jar. JAVA_HOME selects the JDK, and JAVA_OPTS is passed to the JVM.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null || { [ -n "${JAVA_HOME:-}" ] && [ ! -x "$java" ]; }; then
  printf '%s: cannot find %s: install Java, 17 or later, or set JAVA_HOME\n' "$0" "$java" >&2
  exit 2
fi
keep_accents
choose_base_options
add_program_options
set -f
exec "$java" $jvm_options ${JAVA_OPTS:-} -jar "$0" "$@"
