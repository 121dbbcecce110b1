namespace GeoGen.Printed;

/// <summary>The lines of Piechocki's form that find a reduced latitude u. The tangents are infinite at a pole.</summary>
public readonly record struct ReducedLatitudeLines
{
    internal ReducedLatitudeLines(double tanGeodetic, double tan, double angle, double sin, double cos) =>
        (TanGeodetic, Tan, Angle, Sin, Cos) = (tanGeodetic, tan, angle, sin, cos);

    /// <summary>tan B.</summary>
    public double TanGeodetic { get; }

    /// <summary>tan u = √(1 − e²) tan B.</summary>
    public double Tan { get; }

    /// <summary>u, in degrees, to 0.001″.</summary>
    public double Angle { get; }

    /// <summary>sin u.</summary>
    public double Sin { get; }

    /// <summary>cos u.</summary>
    public double Cos { get; }

    internal FormWriter Write(FormWriter form, string end, int places) => form
        .Number("tan B" + end, TanGeodetic, places).Number("tan u" + end, Tan, places).Angle("u" + end, Angle, 3)
        .Number("sin u" + end, Sin, places).Number("cos u" + end, Cos, places);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(ReducedLatitudeLines), $"{TanGeodetic}, {Tan}, {Angle}, {Sin}, {Cos}");
}

/// <summary>
/// The lines of Piechocki's form that find an azimuth's cotangent. It is infinite along a meridian, and NaN between coincident ends.
/// From a pole to a pole the numerator is NaN too. The text of the form leaves such lines out.
/// </summary>
public readonly record struct CotangentLines
{
    internal CotangentLines(double first, double second, double numerator, double cotangent) =>
        (First, Second, Numerator, Cotangent) = (first, second, numerator, cotangent);

    /// <summary>The first product of the numerator.</summary>
    public double First { get; }

    /// <summary>The product that is subtracted from it.</summary>
    public double Second { get; }

    /// <summary>Their difference.</summary>
    public double Numerator { get; }

    /// <summary>The difference divided by sin Δλ.</summary>
    public double Cotangent { get; }

    internal FormWriter Write(FormWriter form, string first, string second, string azimuth, int places)
    {
        if (!double.IsNaN(Numerator))
        {
            form.Number(first, First, places).Number(second, Second, places).Number($"sin Δλ cot {azimuth}", Numerator, places);
        }

        return double.IsNaN(Cotangent) ? form : form.Number("cot " + azimuth, Cotangent, places);
    }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(CotangentLines), $"{First}, {Second}, {Numerator}, {Cotangent}");
}
