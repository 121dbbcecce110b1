#!/bin/bash
# Times geogen, managed and native, beside PROJ's geod as whole processes, and measures its memory.
# Needs Debian's proj-bin, hyperfine and time. Give it the paths of a managed and a native geogen, or it builds this checkout's.
# ONLY=lines, ONLY=start, ONLY=files or ONLY=memory runs one part.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "$0")/../.." && pwd)
countries=${COUNTRIES:-$root/../shared/outside/countries-110m.geojson}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ $# -gt 0 ]; then
  ln -s "$(realpath "$1")" "$work/managed"
  ln -s "$(realpath "$2")" "$work/native"
else
  dotnet pack "$root/src/GeoGen.Cli" --output "$work/feed" --verbosity quiet
  dotnet tool install GeoGen.Cli --tool-path "$work/installed" --source "$work/feed"
  dotnet publish "$root/src/GeoGen.Cli" -p:PublishAot=true --output "$work/published" --verbosity quiet
  ln -s "$work/installed/geogen" "$work/managed"
  ln -s "$work/published/geogen" "$work/native"
fi

cd "$work"
awk 'BEGIN { srand(1); for (i = 0; i < 1000000; i++)
  printf "%.8f %.8f %.8f %.8f\n", 180 * rand() - 90, 360 * rand() - 180, 180 * rand() - 90, 360 * rand() - 180 }' > lines.txt

compare() { hyperfine --runs "${RUNS:-3}" --warmup "${WARMUP:-0}" --style basic "$@"; }

# geod is at its fastest by default, when it prints degrees, minutes and seconds. With -f %.8f it would print geogen's digits.
part_lines() {
  compare "./native inverse < lines.txt" "./managed inverse < lines.txt" "geod -I +ellps=WGS84 < lines.txt"
}

part_start() {
  RUNS=20 WARMUP=2 compare --shell none "./native inverse 1,2 3,4" "./managed inverse 1,2 3,4"
}

part_files() {
  { echo lat1,lon1,lat2,lon2; tr ' ' , < lines.txt; } > full.csv
  awk 'NR == 1 || NR % 3 == 2 { print; next } { print NR % 2 ? ",,NA," : "NULL,NULL,NULL,NULL" }' full.csv > blank.csv
  cut -d , -f 1,2 full.csv > points.csv
  local commands=("inverse --csv full.csv" "inverse --csv blank.csv" "convert --to utm --csv points.csv")
  if [ -f "$countries" ]; then commands+=("within '$countries' --csv points.csv"); else echo "No $countries, so no 'within'."; fi
  for tool in managed native; do
    compare "${commands[@]/#/./$tool }"
  done
}

repeat() { for ((copy = 0; copy < $1; copy++)); do cat "$2"; done; }
peak() { /usr/bin/time -f "$1: %M kB at most" "${@:2}" > /dev/null; }

part_memory() {
  tr ' ' , < lines.txt > rows.csv
  # A megabyte of features, each a circle of a thousand points.
  awk 'BEGIN { for (f = 0; f < 42; f++) {
    printf "{\"type\":\"Polygon\",\"coordinates\":[["
    for (i = 0; i <= 1000; i++) printf "%s[%.8f,%.8f]", i ? "," : "", f + cos(i * 0.006283185307), 50 + sin(i * 0.006283185307)
    print "]]}" } }' > features.json
  for tool in managed native; do
    for times in 1 10; do
      repeat $times lines.txt | peak "$tool, $times million lines" ./$tool inverse
      { echo lat1,lon1,lat2,lon2; repeat $times rows.csv; } | peak "$tool, $times million rows" ./$tool inverse --csv -
      repeat ${times}0 features.json | peak "$tool, ${times}0 MB of GeoJSON" ./$tool area -
    done
  done
}

for part in ${ONLY:-lines start files memory}; do "part_$part"; done
