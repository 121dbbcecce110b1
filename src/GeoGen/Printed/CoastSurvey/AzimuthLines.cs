namespace GeoGen.Printed;

/// <summary>
/// The block of a direct or inverse computation that finds Δα, the convergence of the meridians, from −Δα = a + b.
/// The third order leaves out the secant and b: b is 0, and their logarithms are null.
/// </summary>
public readonly record struct AzimuthLines
{
    internal AzimuthLines(in CoastSurveyBook book, SurveyOrder order, double meanLatitude, double latitudeSeconds, Logarithm logLongitude)
    {
        MeanLatitude = meanLatitude;
        LogSinMeanLatitude = Logarithm.Of(Desk.Sin(meanLatitude), logLongitude.Places);
        LogTermA = logLongitude.Times(LogSinMeanLatitude);
        if (order == SurveyOrder.First)
        {
            Logarithm secant = book.LogSecantAnywhere(latitudeSeconds);
            Logarithm logF = book.LogF(meanLatitude);
            Logarithm cube = logLongitude.Power(3, logF.Places);
            (LogSecant, LogF, LogLongitudeCubed) = (secant, logF, cube);
            LogTermA = LogTermA.Times(secant);
            LogTermB = cube.Times(logF);
        }
    }

    /// <summary>φm = (φ + φ′)/2, in degrees.</summary>
    public double MeanLatitude { get; }

    /// <summary>log sin φm.</summary>
    public Logarithm LogSinMeanLatitude { get; }

    /// <summary>log sec ½Δφ.</summary>
    public Logarithm? LogSecant { get; }

    /// <summary>log a.</summary>
    public Logarithm LogTermA { get; }

    /// <summary>3 log Δλ.</summary>
    public Logarithm? LogLongitudeCubed { get; }

    /// <summary>log F, at φm.</summary>
    public Logarithm? LogF { get; }

    /// <summary>log b.</summary>
    public Logarithm? LogTermB { get; }

    /// <summary>a = Δλ sin φm sec ½Δφ, in seconds: to 0.001″ in the first order, and to 0.01″ in the third.</summary>
    public double TermA => LogTermA.NumberTo(Places);

    /// <summary>b = (Δλ)³ F, in seconds, to 0.001″.</summary>
    public double TermB => LogTermB?.NumberTo(Places) ?? 0;

    /// <summary>Δα = α′ − α − 180°, in seconds, to the places of its terms.</summary>
    public double Difference => Desk.Round(-(TermA + TermB), Places);

    private int Places => LogF.HasValue ? 3 : 2;

    /// <summary>Returns this block of the form as text.</summary>
    public override string ToString() => FormWriter.ToText(Write(new FormWriter()).Lines);

    internal FormWriter Write(FormWriter form)
    {
        form.Angle("φm", MeanLatitude, FormPlaces.Position).Log("log sin φm", LogSinMeanLatitude).Log("log sec ½Δφ", LogSecant)
            .Log(LogF.HasValue ? "log a" : "log Δα", LogTermA).Log("3 log Δλ", LogLongitudeCubed).Log("log F", LogF).Log("log b", LogTermB);
        if (LogF.HasValue)
        {
            form.Term("a = Δλ sin φm sec ½Δφ", TermA, Places, "″").Term("b = (Δλ)³ F", TermB, Places, "″");
        }

        return form.Term("−Δα", -Difference, Places, "″").Angle("Δα", Difference / Desk.SecondsPerDegree, Places - 1);
    }
}
