#!/bin/bash
# Times geogen beside PROJ's geod, as whole processes on the same million lines, and measures its memory.
# Needs Debian's proj-bin, hyperfine and time. Give it the path of a geogen, or it packs and installs this checkout's.
set -euo pipefail
export LC_ALL=C

root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ $# -gt 0 ]; then
  geogen=$(realpath "$1")
else
  dotnet pack "$root/src/GeoGen.Cli" --output "$work/feed" --verbosity quiet
  dotnet tool install GeoGen.Cli --tool-path "$work/bin" --source "$work/feed"
  geogen=$work/bin/geogen
fi

cd "$work"
awk 'BEGIN { srand(1); for (i = 0; i < 1000000; i++)
  printf "%.8f %.8f %.8f %.8f\n", 180 * rand() - 90, 360 * rand() - 180, 180 * rand() - 90, 360 * rand() - 180 }' > lines.txt
{ echo lat1,lon1,lat2,lon2; tr ' ' , < lines.txt; } > lines.csv

# With -f geod prints the digits that geogen prints. By default it prints degrees, minutes and seconds.
hyperfine --runs "${RUNS:-3}" --style basic \
  -n "geogen inverse" "'$geogen' inverse < lines.txt" \
  -n "geogen inverse --csv" "'$geogen' inverse --csv lines.csv" \
  -n "geod -I" "geod -I +ellps=WGS84 < lines.txt" \
  -n "geod -I -f %.8f" "geod -I +ellps=WGS84 -f %.8f < lines.txt"
hyperfine --runs 10 --style basic -n "one line" "'$geogen' inverse 1,2 3,4"

repeat() { for ((copy = 0; copy < $1; copy++)); do cat "$2"; done; }
tail -n +2 lines.csv > rows.csv
for millions in 1 10; do
  repeat $millions lines.txt | /usr/bin/time -f "$millions million lines: %M kB at most" "$geogen" inverse > /dev/null
  { head -n 1 lines.csv; repeat $millions rows.csv; } | /usr/bin/time -f "$millions million rows: %M kB at most" "$geogen" inverse --csv - > /dev/null
done
