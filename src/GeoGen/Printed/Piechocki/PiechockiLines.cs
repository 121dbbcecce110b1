namespace GeoGen.Printed;

/// <summary>The lines of Piechocki's form that find a reduced latitude u. The tangents are infinite at a pole.</summary>
/// <param name="TanGeodetic">tan B.</param>
/// <param name="Tan">tan u = √(1 − e²) tan B.</param>
/// <param name="Angle">u, in degrees, to 0.001″.</param>
/// <param name="Sin">sin u.</param>
/// <param name="Cos">cos u.</param>
public readonly record struct ReducedLatitudeLines(double TanGeodetic, double Tan, double Angle, double Sin, double Cos)
{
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
/// <param name="First">The first product of the numerator.</param>
/// <param name="Second">The product that is subtracted from it.</param>
/// <param name="Numerator">Their difference.</param>
/// <param name="Cotangent">The difference divided by sin Δλ.</param>
public readonly record struct CotangentLines(double First, double Second, double Numerator, double Cotangent)
{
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
