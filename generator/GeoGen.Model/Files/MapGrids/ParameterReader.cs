using GeoGen.Model.Catalogue;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads the "parameters" of a conversion or a transformation. Each is known by its EPSG code, or else by its name.</summary>
internal static class ParameterReader
{
    /// <summary>The values in the order of <paramref name="wanted"/>: lengths in metres, angles and scales in the given units.</summary>
    public static double[] Read(Section operation, IReadOnlyList<Parameter> wanted, double angleUnit, double scaleUnit)
    {
        JsonMember list = operation.Required("parameters");
        Dictionary<Parameter, double> values = [];
        foreach (Section given in Values.Items(list).Select(item => operation.Open(item, "a list of parameters, each in braces")))
        {
            if (Identify(given, wanted) is not { } parameter)
            {
                RefuseUnlessIdle(given, wanted);
                continue;
            }

            if (values.ContainsKey(parameter))
            {
                string message = $"\"{parameter.Name}\" is given twice. Remove one of them.";
                throw new ProblemException(ProblemKind.RepeatedKey, given.Place(), message);
            }

            double unit = parameter.Quantity switch { Quantity.Angle => angleUnit, Quantity.Scale => scaleUnit, _ => 1 };
            values[parameter] = Measures.Value(given, parameter.Quantity, unit);
        }

        if (wanted.FirstOrDefault(parameter => !values.ContainsKey(parameter)) is { } missing)
        {
            string message = $"The parameter \"{missing.Name}\" ({EpsgCode.Format(missing.Code)}) is missing. "
                + "Add it, with its value and unit.";
            throw new ProblemException(ProblemKind.MissingKey, list.Extent, message);
        }

        return [.. wanted.Select(parameter => values[parameter])];
    }

    private static Parameter? Identify(Section given, IReadOnlyList<Parameter> wanted)
    {
        string name = Spelling.Fold(given.Name());
        Parameter? named = wanted.FirstOrDefault(parameter => Spelling.Fold(parameter.Name) == name);
        if (given.EpsgId() is not int code)
        {
            return named;
        }

        if (named is not null && named.Code != code)
        {
            string advice = $"\"{named.Name}\" is {EpsgCode.Format(named.Code)}. Mend the code or the name.";
            throw Section.Contradiction(given.Required(Key.Name), given["id"] ?? given.Required("ids"), advice);
        }

        return wanted.FirstOrDefault(parameter => parameter.Code == code);
    }

    /// <summary>What came by way of WKT 1 often has a scale of 1 or a latitude of 0 that its method does not take.</summary>
    private static void RefuseUnlessIdle(Section given, IReadOnlyList<Parameter> wanted)
    {
        string name = Spelling.Fold(given.Name());
        double? idle = name switch
        {
            _ when name.StartsWith("scalefactor", StringComparison.Ordinal) => 1,
            _ when name.StartsWith("latitudeof", StringComparison.Ordinal) => 0,
            _ => null,
        };
        if (idle is null || Values.Number(given.Required("value")).Value != idle)
        {
            string message = $"This method has no parameter {Wording.Quote(given.Name())}. "
                + $"Use {Wording.OneOf(wanted.Select(each => each.Name))}.";
            throw new ProblemException(ProblemKind.UnknownKey, given.Place(), message);
        }
    }
}
