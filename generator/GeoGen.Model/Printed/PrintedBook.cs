using GeoGen.Model.Printed.CoastSurvey;
using GeoGen.Model.Printed.LaPorte;
using GeoGen.Model.Printed.Piechocki;
using GeoGen.Model.Printed.Zubritsky;

namespace GeoGen.Model.Printed;

/// <summary>A book that can be printed for any ellipsoid.</summary>
/// <param name="Key">Its flag. The runtime's interface for it is this name after an I.</param>
/// <param name="Title">How it is cited.</param>
/// <param name="Tables">Describes its tables, and computes no cell.</param>
public sealed record PrintedBook(Books Key, string Title, Func<Shape, IReadOnlyList<PrintedTable>> Tables)
{
    public static IReadOnlyList<PrintedBook> All { get; } =
    [
        new(Books.Sp200, "Coast and Geodetic Survey, Special Publication 200", CoastSurveyTables.Sp200),
        new(Books.Sp8, "Coast and Geodetic Survey, Special Publication 8", CoastSurveyTables.Sp8),
        new(Books.Piechocki, "Piechocki, tables for the Jordan-Hubeny inverse problem", PiechockiTables.Of),
        new(Books.Zubritsky, "Zubritsky, corrections for centering and reduction", ZubritskyTables.Of),
        new(Books.LaPorte, "La Porte, the great circle on Mercator charts", _ => LaPorteTables.Of()),
    ];

    /// <summary>As a file's <c>printed</c> key spells it, and as its tables' names begin.</summary>
    public string Name => Key.ToString().ToLowerInvariant();

    public static IEnumerable<PrintedBook> In(Books books) => All.Where(book => books.HasFlag(book.Key));
}
