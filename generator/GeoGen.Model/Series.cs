namespace GeoGen.Model;

/// <summary>
/// A run of coefficients that is fitted for each ellipsoid. The runtime reads it from the member of <c>IEllipsoidTables</c> that has
/// this name and "Series", unless it is a part of <c>GeodesicSeries</c>.
/// </summary>
/// <param name="Name">In Pascal case.</param>
/// <param name="Description">The comment above it in generated code. It may have several lines.</param>
/// <param name="Fit">Works out the coefficients, to the degree that the flattening needs.</param>
/// <param name="CellsPerRow">How generated code lays it out.</param>
public sealed record Series(string Name, string Description, Func<Shape, double[]> Fit, int CellsPerRow = 1);
