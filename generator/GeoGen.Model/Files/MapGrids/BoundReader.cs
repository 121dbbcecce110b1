using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads the transformation of a bound system in PROJJSON.</summary>
internal static class BoundReader
{
    private const string Advice = $"Add \"toWgs84\" at the top of the file, with {ShiftReader.Wanted}.";

    private static readonly Parameter[] Parameters =
    [
        new(8605, "X-axis translation"), new(8606, "Y-axis translation"), new(8607, "Z-axis translation"),
        new(8608, "X-axis rotation"), new(8609, "Y-axis rotation"), new(8610, "Z-axis rotation"), new(8611, "Scale difference"),
        new(8617, "Ordinate 1 of evaluation point"), new(8618, "Ordinate 2 of evaluation point"),
        new(8667, "Ordinate 3 of evaluation point"),
    ];

    // Each has a code for two dimensions, for three and for Earth-centred coordinates.
    private static readonly Form[] Forms =
    [
        new("Geocentric translations", [9603, 1035, 1031], Count: 3),
        new("Position Vector transformation", [9606, 1037, 1033], Count: 7),
        new("Coordinate Frame rotation", [9607, 1038, 1032], Count: 7, TurnsFrame: true),
        new("Molodensky-Badekas (PV", [1063, 1062, 1061], Count: 10),
        new("Molodensky-Badekas (CF", [9636, 1039, 1034], Count: 10, TurnsFrame: true),
    ];

    public static Helmert Read(Section bound, Findings findings)
    {
        Section target = bound.Open(bound.Required("target_crs"));
        if (DatumReader.Read(target, findings).Known is not { IsTiedToWgs84: true })
        {
            string message = $"This system is bound to {Wording.Quote(target.Name())}, not to WGS 84. {Advice}";
            throw new ProblemException(ProblemKind.UnusableTransformation, target.Place(), message);
        }

        Section transformation = bound.Open(bound.Required("transformation"));
        Form form = FormOf(transformation.Open(transformation.Required("method")));
        double[] figures = ParameterReader.Read(transformation, [.. Parameters.Take(form.Count)], Measures.ArcSecond, scaleUnit: 1e-6);
        figures = [.. figures.Select((figure, place) => form.TurnsFrame && place is >= 3 and < 6 ? -figure : figure)];

        int? code = transformation.EpsgId();
        string name = findings.Name(transformation[Key.Name]) ?? "That of the bound system";
        return Helmerts.Of(name, Accuracy(transformation, code), figures) with { Code = code is int id ? EpsgCode.Format(id) : null };
    }

    /// <summary>PROJ leaves the accuracy out of a bound system, but keeps the code.</summary>
    private static double Accuracy(Section transformation, int? code)
    {
        if (transformation["accuracy"] is { } given)
        {
            return Numeral.Parse(given.Value.Text) is { Value: >= 0 and var metres } ? metres : double.NaN;
        }

        return (code is int id ? Transformation.Find(id)?.Accuracy : null) ?? double.NaN;
    }

    private static Form FormOf(Section method)
    {
        int? code = method.EpsgId();
        string name = Spelling.Fold(method.Name());
        bool Fits(Form form) =>
            code is int id ? form.Codes.Contains(id) : name.StartsWith(Spelling.Fold(form.Name), StringComparison.Ordinal);

        return Forms.FirstOrDefault(Fits) ?? throw new ProblemException(
            ProblemKind.UnusableTransformation,
            method.Place(),
            $"{Wording.Quote(method.Name())} is no Helmert transformation, and GeoGen leaves out grid files and time. {Advice}");
    }

    /// <summary>A method of transformation, which has the first <paramref name="Count"/> of the parameters.</summary>
    private sealed record Form(string Name, int[] Codes, int Count, bool TurnsFrame = false);
}
