using GeoGen;

// The build generates these from the two JSON files beside this one. Go to Definition shows what it worked out.
var earth = Ellipsoids.Wgs84;
var grid = MapGrids.BritishGrid;

var heathrow = GeoPoint.Parse("51°28′12″N 0°27′15.48″W");
GeoPoint newYork = new(40.6413, -73.7781), bigBen = new(51.5007, -0.1246);

Course course = earth.Inverse(heathrow, newYork);
Console.WriteLine($"Heathrow to New York   {course.Distance:F3} m, leaving at {course.StartAzimuth:F4}°");
Console.WriteLine($"  on one heading       {earth.RhumbInverse(heathrow, newYork).Distance:F3} m");
Console.WriteLine($"  after 1,000 km       {earth.Direct(heathrow, course.StartAzimuth, 1_000_000).Point:F5}");

// Given spans, a method answers a whole batch.
GeoPoint[] airports = [heathrow, newYork, new(49.0097, 2.5479)];
var metres = new double[airports.Length];
earth.Distance(bigBen, airports, metres);
Console.WriteLine($"Big Ben to airports    {metres[0]:F0} m, {metres[1]:F0} m, {metres[2]:F0} m");

GeoIndex index = earth.CreateIndex(airports);
Console.WriteLine($"  the nearest is at    {airports[index.Nearest(bigBen).Index].ToDmsString(0)}");

GeoPoint[] westminster = [new(51.507, -0.128), new(51.502, -0.142), new(51.494, -0.125), new(51.501, -0.122)];
GeoFence fence = earth.CreateFence(westminster);
Console.WriteLine($"A zone in Westminster  {earth.Area(westminster):F0} m², within {earth.Perimeter(westminster):F0} m");
Console.WriteLine($"  holds Big Ben        {fence.Contains(bigBen)}");

UtmPoint utm = earth.ToUtm(bigBen);
EcefPoint ecef = earth.ToEcef(new GeodeticPosition(bigBen, 0));
Console.WriteLine($"Big Ben in UTM         zone {utm.Zone}, {utm.Easting:F0} E, {utm.Northing:F0} N");
Console.WriteLine($"  in MGRS              {earth.ToMgrs(bigBen)}");
Console.WriteLine($"  Earth-centred        {ecef.X:F0}, {ecef.Y:F0}, {ecef.Z:F0}");
Console.WriteLine($"  on the British grid  {grid.FromWgs84(bigBen)}, within {grid.Wgs84Accuracy} m");
Console.WriteLine($"  north of the equator {earth.MeridianArc(bigBen.Latitude):F3} m");
