# shellcheck shell=bash disable=SC2154
# The part of the launcher that only a checkout needs. Given $root, it sets $jar and $cache, and
# builds the jar if it is missing or its sources have changed.

build() {
  lock "$builds" || fail "cannot write to $builds, where gtlc is built"
  [[ ! -f $jar ]] || return 0
  command -v mvn >/dev/null || fail "cannot find mvn: Maven is needed to build gtlc"
  echo "gtlc: building, which happens once after each change to the sources" >&2
  local log=$builds/build.log
  # The launcher profile has its own output directories, so this never disturbs another build.
  # They start empty, since Maven would keep what it generated from a file that has moved.
  rm -rf "$root"/*/target/launcher-build
  if ! (cd "$root" && mvn --batch-mode -Plauncher -Dquick -DskipTests -pl cli -am package 9>&-) 2>&1 |
    tee "$log" | show_progress >&2; then
    { grep -F '[ERROR]' "$log" || cat "$log"; } | head -n 20 >&2 || true
    fail "the build failed; all of its output is in $log"
  fi
  rm -rf "$builds"/build-*
  mkdir "$cache"
  cp "$root/cli/target/launcher-build/gtlc.jar" "$jar.tmp"
  mv "$jar.tmp" "$jar"
}

show_progress() {
  local line module='Building (gtlc[a-z-]*) .*(\[[0-9]+/[0-9]+\])'
  while IFS= read -r line; do
    if [[ $line =~ $module ]]; then echo "  ${BASH_REMATCH[2]} ${BASH_REMATCH[1]}"; fi
  done
}

# A build is named by the content of its sources, so that no clock can make a stale one look fresh.
sources=$(cd "$root" &&
  find pom.xml LICENSE ./*/pom.xml ./*/src/main -type f ! -name '.*' ! -name '*~' -exec cksum {} + |
  LC_ALL=C sort | cksum)
builds=$root/target/launcher
cache=$builds/build-${sources// /-}
jar=$cache/gtlc.jar

if [[ ! -f $jar ]]; then tied build; fi
