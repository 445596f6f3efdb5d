#!/usr/bin/env bash
# Times start-up against an empty Java program. Needs Bash 5.
# Usage: benchmarks/startup.sh [ROUNDS [LAUNCHER...]]
set -euo pipefail
export LC_ALL=C.UTF-8

root=$(cd "$(dirname "$0")/.." && pwd)
rounds=${1:-30}
launchers=("${@:2}")
((${#launchers[@]})) || launchers=("$root/gtlc")
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
program=$root/examples/tour.gtlc
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

echo 'class Empty { public static void main(String[] arguments) {} }' >"$work/Empty.java"
"${jdk}javac" "$work/Empty.java"
"${jdk}jar" --create --file "$work/empty.jar" --main-class Empty -C "$work" Empty.class
"${launchers[0]}" compile "$program" -o "$work/program.jar"

names=("empty Java class" "empty Java jar" "the program's jar" "${launchers[@]/%/ run}")
start() {
  case $1 in
    0) "${jdk}java" -cp "$work" Empty ;;
    1) "${jdk}java" -jar "$work/empty.jar" ;;
    2) "${jdk}java" -jar "$work/program.jar" ;;
    *) "${launchers[$1 - 3]}" run "$program" ;;
  esac >/dev/null
}

# The commands take turns, so that a change in the machine's speed touches all alike.
for ((round = 0; round <= rounds; round++)); do
  for i in "${!names[@]}"; do
    before=${EPOCHREALTIME/./}
    start "$i"
    after=${EPOCHREALTIME/./}
    ((round == 0)) || echo $((after - before)) >>"$work/times-$i"
  done
done

median() { sort -n "$work/times-$1" | sed -n "$(((rounds + 1) / 2))p"; }
printf '%9s %8s %8s\n' median '/ class' '/ jar'
for i in "${!names[@]}"; do
  awk -v time="$(median "$i")" -v class="$(median 0)" -v jar="$(median 1)" \
    'BEGIN { printf "%6.1f ms %8.2f %8.2f  ", time / 1000, time / class, time / jar }'
  echo "${names[i]}"
done
