using GeoGen.Search;

namespace GeoGen.Fences;

/// <summary>A corner of a ring, with its longitude made <see cref="Lanes.Degrees.Canonical"/>, and its position on the unit sphere.</summary>
internal readonly record struct Corner(GeoPoint Point, Position Position);
