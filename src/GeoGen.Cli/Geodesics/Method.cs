using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Printed;

namespace GeoGen.Cli.Geodesics;

/// <summary>The way to solve lines that the user chose, with its settings.</summary>
/// <param name="Name">As --method takes it.</param>
/// <param name="Order">The Coast Survey's form for the direct problem.</param>
/// <param name="Terms">The length of Piechocki's series.</param>
/// <param name="PrintsForm">The answer is the book's form, filled in.</param>
internal sealed record Method(string Name, SurveyOrder Order, PiechockiTerms Terms, bool PrintsForm)
{
    public Books Book { get; } = Enum.TryParse(Name, ignoreCase: true, out Books book) ? book : Books.None;

    public bool IsExact { get; } = Name == "exact";

    public CoastSurveyBook CoastSurvey(DynamicEllipsoid ellipsoid) => Book == Books.Sp8 ? ellipsoid.Sp8() : ellipsoid.Sp200();
}
