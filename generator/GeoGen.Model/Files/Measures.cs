using GeoGen.Model.Catalogue;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>Reads values with PROJJSON's units.</summary>
internal static class Measures
{
    public const double Degree = Math.PI / 180;
    public const double ArcSecond = Math.PI / 648000;

    private const double Grad = Math.PI / 200;
    private const double UsSurveyFoot = 1200.0 / 3937;
    private const string Factor = "conversion_factor";

    /// <summary>In metres: a number, or a value with a unit.</summary>
    public static Numeral Length(JsonMember member)
    {
        if (member.Value.Kind != JsonKind.Members)
        {
            return Values.Number(member);
        }

        const string Advice = "Add it, or give the length as a plain number of metres.";
        var measure = new Section(member.Value, Vocabulary.Plain);
        measure.CheckKeys(["value", "unit"], []);
        return Values.Number(measure.Required("value", Advice)).Times(SizeOf(measure.Required("unit", Advice), Quantity.Length));
    }

    /// <summary>The "value" of an object with a "unit", as a multiple of <paramref name="wanted"/> metres, radians or ones.</summary>
    public static double Value(Section measure, Quantity quantity, double wanted) =>
        Values.Number(measure.Required("value")).Value * (ExactSizeOf(measure.Required("unit"), quantity) / wanted);

    /// <summary>PROJ writes a unit's size to 15 digits. Those whose definitions go on get their other digits back.</summary>
    public static double ExactSizeOf(JsonMember unit, Quantity quantity)
    {
        double size = SizeOf(unit, quantity);
        double[] known = quantity == Quantity.Angle ? [Degree, Grad, ArcSecond] : [UsSurveyFoot];
        return known.Where(exact => Math.Abs(size / exact - 1) < 1e-13).DefaultIfEmpty(size).First();
    }

    /// <summary>In metres, radians or ones.</summary>
    private static double SizeOf(JsonMember unit, Quantity quantity)
    {
        (string type, string noun, string units, string choices) = quantity switch
        {
            Quantity.Length => ("LinearUnit", "a length", "metres", "\"metre\", \"kilometre\""),
            Quantity.Angle => ("AngularUnit", "an angle", "radians", "\"degree\""),
            _ => ("ScaleUnit", "a scale", "ones", "\"unity\""),
        };
        if (unit.Value.Kind != JsonKind.Members)
        {
            string example = quantity switch { Quantity.Length => "0.3048", Quantity.Angle => "0.0157079632679489", _ => "1e-6" };
            return SizeOf(unit.Value.Text, quantity)
                ?? throw Values.Wrong(unit, $"{choices}, or the {units} in the unit, as in {{ \"{Factor}\": {example} }}");
        }

        var details = new Section(unit.Value, Vocabulary.Plain);
        details.CheckKeys([Factor, Key.Name], ProjJson.EllipsoidNotes);
        if (details[ProjJson.Type] is { } given && !new[] { "unit", Spelling.Fold(type) }.Contains(Spelling.Fold(given.Value.Text)))
        {
            throw Values.Wrong(given, $"\"{type}\", since this is {noun}");
        }

        JsonMember factor = details.Required(Factor, $"Add it: it is the {units} in one unit.");
        double size = Values.Number(factor).Value;
        if (size <= 0)
        {
            throw Values.Wrong(factor, $"the {units} in one unit, which are more than 0");
        }

        return size;
    }

    private static double? SizeOf(string name, Quantity quantity) => (quantity, Spelling.Fold(name)) switch
    {
        (Quantity.Length, "metre" or "meter" or "m") => 1,
        (Quantity.Length, "kilometre" or "kilometer" or "km") => 1000,
        (Quantity.Angle, "degree") => Degree,
        (Quantity.Scale, "unity") => 1,
        _ => null,
    };
}
