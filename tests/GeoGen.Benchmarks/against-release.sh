#!/bin/bash
# Measures this checkout's package beside that of the first release, from git's history.
#   against-release.sh first-call    the first calls of a process under the JIT
#   against-release.sh browser       Distance in a Blazor WebAssembly page; needs Debian's chromium and python3
# Add --no-build to measure the same apps again. RUNS sets how many runs each median is taken from.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "$0")/../.." && pwd)
apps=$root/tests/GeoGen.Package.Tests/Apps
kept=$root/artifacts/against-release
work=$(mktemp -d)
trap 'kill $(jobs -p) 2> /dev/null || true; wait; rm -rf "$work"' EXIT
versions=(1.0.0 "$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' "$root/Directory.Build.props")")

pack() { dotnet pack "$1/src/GeoGen" --output "$kept/feed" --verbosity quiet -p:RunAnalyzers=false; }

# build APP: publishes a copy on each version, away from the checkout's settings and from a NuGet cache that may hold a stale GeoGen.
build() {
  if [[ ! -f $kept/feed/GeoGen.1.0.0.nupkg ]]; then
    git -C "$root" archive --prefix release/ 5d4e697 | tar -x -C "$work"
    pack "$work/release"
  fi
  pack "$root"
  rm -rf "$built" "$kept/nuget/geogen"
  for version in "${versions[@]}"; do
    cp -r "$1" "$work/$version"
    NUGET_PACKAGES=$kept/nuget dotnet publish "$work/$version" --output "$built/$version" --verbosity quiet \
      -p:GeoGenVersion="$version" -p:RestoreAdditionalProjectSources="$kept/feed"
  done
}

median() { sort -g "$1" | awk '{ values[NR] = $1 } END { print values[int((NR + 1) / 2)] }'; }

# compare NAME UNIT: from the times in the files NAME-VERSION.
compare() {
  awk -v name="$1" -v unit="$2" -v old="$(median "$work/$1-${versions[0]}")" -v new="$(median "$work/$1-${versions[1]}")" \
    'BEGIN { printf "%-16s %8.2f %s in 1.0.0, %8.2f %s here: %.1f times as fast\n", name, old, unit, new, unit, old / new }'
}

first_call() {
  for call in long short batch short-batch; do
    for ((run = 0; run < ${RUNS:-15}; run++)); do
      for version in "${versions[@]}"; do
        dotnet "$built/$version/FirstCall.dll" $call >> "$work/$call-$version"
      done
    done
    compare $call ms
  done
}

# show SITE: prints what the page shows, with a line for each paragraph.
show() {
  local flags port server
  mapfile -t flags < "$apps/chromium-flags.txt"
  ((EUID == 0)) && flags+=(--no-sandbox)
  exec 3< <(exec python3 -u -m http.server 0 --bind 127.0.0.1 --directory "$1" 2> /dev/null)
  server=$!
  read -r _ _ _ _ _ port _ <&3
  exec 4< <(exec timeout 300 chromium "${flags[@]}" --user-data-dir="$(mktemp -d -p "$work")" "http://127.0.0.1:$port" 2>&1)
  sed -n '/The page shows </ { s/.*shows <\(.*\)>.*/\1/; s/|/\n/g; p; q }' <&4
  kill $server $!
  cat <&4 > /dev/null
}

browser() {
  for ((run = 0; run < ${RUNS:-3}; run++)); do
    for version in "${versions[@]}"; do
      show "$built/$version/wwwroot" |
        awk -v to="$work/" -v version="$version" '$1 == "Microseconds" { print $3 >> (to $2 "-" version) }'
    done
  done
  compare anywhere µs
  compare nearby µs
}

case $* in
  first-call | "first-call --no-build") app=$root/tests/GeoGen.Benchmarks.FirstCall measure=first_call ;;
  browser | "browser --no-build") app=$apps/Blazor measure=browser ;;
  *) echo "Usage: $0 first-call|browser [--no-build]" >&2; exit 1 ;;
esac
built=$kept/$1
(($# == 2)) || build "$app"
$measure
