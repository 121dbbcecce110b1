namespace GeoGen.Model.Catalogue;

/// <summary>One ellipsoid of the catalogue.</summary>
/// <param name="Code">Such as <c>EPSG:7030</c>, <c>PROJ:walbeck</c> or <c>IAU_2015:49901</c>.</param>
/// <param name="Aliases">Its other names, such as PROJ's short one.</param>
/// <param name="Definition">Its name and figures, with the default tolerance and no books.</param>
public sealed record CatalogueEntry(string Code, IReadOnlyList<string> Aliases, EllipsoidDefinition Definition)
{
    public string Name => Definition.Name;

    /// <summary>Other people's spellings. Some are ambiguous, so they only lead to a suggestion.</summary>
    internal IReadOnlyList<string> Hints { get; init; } = [];
}
