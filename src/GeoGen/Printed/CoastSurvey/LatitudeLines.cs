namespace GeoGen.Printed;

/// <summary>
/// The block of a direct computation that finds Δφ. The terms are seconds, to 0.0001″, and sum to −Δφ.
/// The third order has terms (1) to (3) only: its other terms are 0, and their logarithms null.
/// </summary>
public readonly record struct LatitudeLines
{
    private const int SmallPlaces = 3;

    internal LatitudeLines(in CoastSurveyBook book, SurveyOrder order, FormStation start, Logarithm logS)
    {
        FormPlaces places = FormPlaces.Of(book.Edition, order);
        LogCosAzimuth = Logarithm.Of(Desk.Cos(start.AzimuthFromSouth), places.Main);
        LogB = book.LogB(start.Latitude).To(places.Main);
        LogH = logS.Times(LogCosAzimuth).Times(LogB);
        LogSSquared = logS.Power(2, places.Second);
        LogSinSquaredAzimuth = Logarithm.Of(Math.Pow(Desk.Sin(start.AzimuthFromSouth), 2), places.Second);
        LogC = book.LogC(start.Latitude).To(places.Second);
        LogK = LogSSquared.Times(LogSinSquaredAzimuth).Times(LogC);
        LogD = book.LogD(start.Latitude).To(places.Third);
        if (order == SurveyOrder.Third)
        {
            LogFirstDifferenceSquared = LogH.Power(2, places.Third);
            return;
        }

        Logarithm crossSquared = LogSSquared.Times(LogSinSquaredAzimuth).To(places.Third), logE = book.LogE(start.Latitude);
        (LogSSquaredSinSquared, LogE) = (crossSquared, logE);
        LogTerm4 = crossSquared.Times(LogH).Times(logE).Negated();
        double firstDifference = -(Term1 + Term2 + Term4);
        LogFirstDifferenceSquared = Logarithm.Of(firstDifference * firstDifference, places.Third);

        // A′ hardly changes along a line, so one that leaves the table takes it at the start, and is refused later.
        double farLatitude = start.Latitude + firstDifference / Desk.SecondsPerDegree;
        Logarithm logA = book.LogA(book.Covers(farLatitude) ? farLatitude : start.Latitude);
        Logarithm common = LogSSquared.To(SmallPlaces).Times(LogK), cosSquared = LogCosAzimuth.Power(2, SmallPlaces);
        LogTerm5 = common.Times(logE).Times(Logarithm.Of(-0.5, SmallPlaces));
        LogTerm6 = common.Times(logE).Times(cosSquared).Times(Logarithm.Of(1.5, SmallPlaces));
        LogTerm7 = common.Times(cosSquared).Times(Logarithm.Of(Math.Pow(Desk.Cos(start.Latitude), -2), SmallPlaces))
            .Times(Logarithm.Of(Math.Pow(logA.Number / Desk.SecondsPerRadian, 2) / 2, SmallPlaces));
    }

    /// <summary>log cos α.</summary>
    public Logarithm LogCosAzimuth { get; }

    /// <summary>log B, at φ.</summary>
    public Logarithm LogB { get; }

    /// <summary>log h, the logarithm of term (1).</summary>
    public Logarithm LogH { get; }

    /// <summary>log s².</summary>
    public Logarithm LogSSquared { get; }

    /// <summary>log sin²α.</summary>
    public Logarithm LogSinSquaredAzimuth { get; }

    /// <summary>log C, at φ.</summary>
    public Logarithm LogC { get; }

    /// <summary>log k, the logarithm of term (2).</summary>
    public Logarithm LogK { get; }

    /// <summary>log (δφ)², where −δφ is the sum of terms (1), (2) and (4). The third order takes log h².</summary>
    public Logarithm LogFirstDifferenceSquared { get; }

    /// <summary>log D, at φ.</summary>
    public Logarithm LogD { get; }

    /// <summary>The logarithm of term (3).</summary>
    public Logarithm LogTerm3 => LogFirstDifferenceSquared.Times(LogD);

    /// <summary>log s² sin²α.</summary>
    public Logarithm? LogSSquaredSinSquared { get; }

    /// <summary>log E, at φ.</summary>
    public Logarithm? LogE { get; }

    /// <summary>The logarithm of term (4).</summary>
    public Logarithm? LogTerm4 { get; }

    /// <summary>The logarithm of term (5).</summary>
    public Logarithm? LogTerm5 { get; }

    /// <summary>The logarithm of term (6).</summary>
    public Logarithm? LogTerm6 { get; }

    /// <summary>The logarithm of term (7).</summary>
    public Logarithm? LogTerm7 { get; }

    /// <summary>h = s cos α · B.</summary>
    public double Term1 => Seconds(LogH);

    /// <summary>k = s² sin²α · C.</summary>
    public double Term2 => Seconds(LogK);

    /// <summary>(δφ)² D.</summary>
    public double Term3 => Seconds(LogTerm3);

    /// <summary>−h s² sin²α · E.</summary>
    public double Term4 => Seconds(LogTerm4);

    /// <summary>−½ s² k E.</summary>
    public double Term5 => Seconds(LogTerm5);

    /// <summary>(3/2) s² cos²α · k E.</summary>
    public double Term6 => Seconds(LogTerm6);

    /// <summary>½ s² cos²α sec²φ · A′² k (arc 1″)².</summary>
    public double Term7 => Seconds(LogTerm7);

    /// <summary>Δφ = φ′ − φ, in seconds: to 0.0001″ in the first order, and to 0.001″ in the third.</summary>
    public double Difference => Desk.Round(-(Term1 + Term2 + Term3 + Term4 + Term5 + Term6 + Term7), Places);

    private bool IsFirstOrder => LogE.HasValue;

    private int Places => IsFirstOrder ? FormPlaces.Term : FormPlaces.Position;

    /// <summary>Returns this block of the form as text.</summary>
    public override string ToString() => FormWriter.ToText(Write(new FormWriter()).Lines);

    internal FormWriter Write(FormWriter form)
    {
        form.Log("log cos α", LogCosAzimuth).Log("log B", LogB).Log("log h", LogH)
            .Log("log s²", LogSSquared).Log("log sin²α", LogSinSquaredAzimuth).Log("log C", LogC).Log("log k", LogK)
            .Log(IsFirstOrder ? "log (δφ)²" : "log h²", LogFirstDifferenceSquared).Log("log D", LogD).Log("log (3)", LogTerm3)
            .Log("log s² sin²α", LogSSquaredSinSquared).Log("log E", LogE).Log("log (4)", LogTerm4)
            .Log("log (5)", LogTerm5).Log("log (6)", LogTerm6).Log("log (7)", LogTerm7);
        (string Label, double Seconds)[] terms = IsFirstOrder
            ?
            [
                ("(1) h", Term1), ("(2) k", Term2), ("(1) + (2)", Term1 + Term2), ("(3) (δφ)² D", Term3), ("(4) −h s² sin²α E", Term4),
                ("(5) −½ s² k E", Term5), ("(6) 3/2 s² cos²α k E", Term6), ("(7) ½ s² cos²α sec²φ A′² k arc²1″", Term7),
            ]
            : [("(1) h", Term1), ("(2) k", Term2), ("(3) h² D", Term3)];
        foreach ((string label, double seconds) in terms)
        {
            form.Term(label, seconds, FormPlaces.Term, "″");
        }

        return form.Term("−Δφ", -Difference, Places, "″");
    }

    private static double Seconds(Logarithm? term) => term?.NumberTo(FormPlaces.Term) ?? 0;
}
