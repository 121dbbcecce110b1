namespace GeoGen.Printed;

/// <summary>
/// The block of a direct computation that finds Δλ, positive west. The third order makes no arc-sine corrections: they are 0.
/// </summary>
public readonly record struct LongitudeLines
{
    private readonly bool _isFirstOrder;

    internal LongitudeLines(in CoastSurveyBook book, SurveyOrder order, FormStation start, Logarithm logS, double farLatitude)
    {
        _isFirstOrder = order == SurveyOrder.First;
        LogSinAzimuth = Logarithm.Of(Desk.Sin(start.AzimuthFromSouth), logS.Places);
        LogA = book.LogA(farLatitude).To(logS.Places);
        LogSecLatitude = Logarithm.Of(1 / Desk.Cos(farLatitude), logS.Places);
        LogUncorrected = logS.Times(LogSinAzimuth).Times(LogA).Times(LogSecLatitude);
        if (_isFirstOrder)
        {
            // The table is entered a second time, with the Δλ that the first entry has corrected.
            LengthCorrection = book.ArcSineAnywhere(ArcSineColumn.DirectLength, logS);
            ArcCorrection = book.ArcSineAnywhere(ArcSineColumn.DirectArc, LogUncorrected);
            ArcCorrection = book.ArcSineAnywhere(ArcSineColumn.DirectArc, LogDifference);
        }
    }

    /// <summary>log sin α.</summary>
    public Logarithm LogSinAzimuth { get; }

    /// <summary>log A′, at φ′.</summary>
    public Logarithm LogA { get; }

    /// <summary>log sec φ′.</summary>
    public Logarithm LogSecLatitude { get; }

    /// <summary>The sum of log s and the three lines above.</summary>
    public Logarithm LogUncorrected { get; }

    /// <summary>The arc-sine correction for s, which is subtracted, in units of the eighth decimal.</summary>
    public double LengthCorrection { get; }

    /// <summary>The arc-sine correction for Δλ, which is added, in units of the eighth decimal.</summary>
    public double ArcCorrection { get; }

    /// <summary>log Δλ.</summary>
    public Logarithm LogDifference => LogUncorrected.Corrected(ArcCorrection - LengthCorrection);

    /// <summary>Δλ = λ′ − λ, in seconds west: to 0.0001″ in the first order, and to 0.001″ in the third.</summary>
    public double Difference => LogDifference.NumberTo(Places);

    private int Places => _isFirstOrder ? FormPlaces.Term : FormPlaces.Position;

    /// <summary>Returns this block of the form as text.</summary>
    public override string ToString() => FormWriter.ToText(Write(new FormWriter()).Lines);

    internal FormWriter Write(FormWriter form)
    {
        form.Log("log sin α", LogSinAzimuth).Log("log A′", LogA).Log("log sec φ′", LogSecLatitude);
        if (_isFirstOrder)
        {
            form.Log("sum, with log s", LogUncorrected).Number("c(s)", LengthCorrection, 0).Number("c(Δλ)", ArcCorrection, 0)
                .Term("c(Δλ) − c(s)", ArcCorrection - LengthCorrection, 0);
        }

        return form.Log("log Δλ", LogDifference).Term("Δλ", Difference, Places, "″");
    }
}
