// Runs each kernel, singly and in a batch, on inputs that take each of its ways. It prints nothing: the JIT's own log is the result.
using GeoGen;

var e = Ellipsoids.Wgs84;
var grid = MapGrids.BritishGrid;
const int Count = 2000;
GeoPoint[] from = [.. Enumerable.Range(0, Count).Select(i => new GeoPoint(i % 179 - 89, i * 7 % 360 - 180))];
GeoPoint[] to = [.. from.Select((point, i) => (i / 100 % 3, i % 2) switch
{
    (0, _) or (1, 0) => new GeoPoint(point.Latitude + 0.1, point.Longitude + 0.2),
    (1, 1) => new GeoPoint(-point.Latitude + 0.1, point.Longitude + 179.8),
    _ => from[i * 31 % Count],
})];
double[] values = new double[Count], latitudes = [.. from.Select(point => point.Latitude)];
double[] lengths = [.. Enumerable.Range(0, Count).Select(i => i % 300 < 150 ? 1e3 : 3e7)];
GeodeticPosition[] positions = [.. from.Select(point => new GeodeticPosition(point, 100))];
var (courses, arrivals, points) = (new Course[Count], new Arrival[Count], new GeoPoint[Count]);
var (ecef, enu, utm, onGrid) = (new EcefPoint[Count], new EnuPoint[Count], new UtmPoint[Count], new GridPoint[Count]);
LocalFrame frame = e.LocalFrame(positions[9]);

e.MeridianArc(latitudes, values);
e.Distance(from, to, values);
e.DistanceMatrix(from.AsSpan(0, 40), to.AsSpan(0, 50), values);
e.Inverse(from, to, courses);
e.Direct(from, latitudes, lengths, arrivals);
e.RhumbInverse(from, to, courses);
e.RhumbDirect(from, latitudes, lengths, arrivals);
e.Area(from);
e.Circle(from[9], 1e4, points);
e.Area(points);
e.NearestOnPath(points, from[10]);
e.CreateFence(points).Contains(from, new bool[Count]);
e.CreateIndex(to).Nearest(from, new GeoMatch[Count]);
e.ToEcef(positions, ecef);
e.FromEcef(ecef, positions);
frame.ToEnu(positions, enu);
frame.FromEnu(enu, positions);
e.ToUtm(from, utm);
e.FromUtm(utm, points);
grid.FromWgs84(from, onGrid);
grid.ToWgs84(onGrid, points);

for (int i = 0; i < Count; i++)
{
    e.Distance(from[i], to[i]);
    e.Inverse(from[i], to[i]);
    e.Direct(from[i], latitudes[i], lengths[i]);
    e.RhumbInverse(from[i], to[i]);
    e.RhumbDirect(from[i], latitudes[i], lengths[i]);
    e.FromEcef(e.ToEcef(positions[i]));
    frame.FromEnu(frame.ToEnu(positions[i]));
    e.FromUtm(e.ToUtm(from[i]));
    grid.ToWgs84(grid.FromWgs84(from[i]));
}
