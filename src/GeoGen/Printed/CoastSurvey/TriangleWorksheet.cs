namespace GeoGen.Printed;

/// <summary>
/// The computation of a triangle, filled in: its spherical excess, and its sides by Legendre's theorem.
/// Angles go to 0.01″ in the first order and to 0.1″ in the third.
/// When a correction does not divide by three, the remainder goes to the largest angle.
/// </summary>
public readonly record struct TriangleWorksheet : IWorksheet
{
    private readonly Edition _edition;

    internal TriangleWorksheet(in CoastSurveyBook book, SurveyOrder order, TriangleAngles angles, double baseLength, double meanLatitude)
    {
        FormPlaces places = FormPlaces.Of(book.Edition, order);
        _edition = book.Edition;
        Order = order;
        Observed = angles;
        MeanLatitude = meanLatitude;
        LogM = book.LogM(meanLatitude);
        double doubleArea = Triangles.DoubleArea(baseLength, PreliminarySide12(angles, baseLength), angles.At2);
        LogDoubleArea = Logarithm.Of(doubleArea, LogM.Places);
        Excess = Triangles.CheckExcess(LogExcess.NumberTo(places.Angle), baseLength, nameof(baseLength));
        Spherical = angles.SummingTo(180 + Excess / Desk.SecondsPerDegree, places.Angle);
        Plane = Spherical.SummingTo(180, places.Angle);
        LogBase = Logarithm.Of(baseLength, places.Main);
        CologSin1 = Logarithm.Of(Desk.Sin(Plane.At1), places.Main).Reciprocal();
        LogSin2 = Logarithm.Of(Desk.Sin(Plane.At2), places.Main);
        LogSin3 = Logarithm.Of(Desk.Sin(Plane.At3), places.Main);
    }

    /// <summary>The side from station 1 to station 2, in metres: to 0.01 m in the first order, and to 0.1 m in the third.</summary>
    public double Side12 => LogSide12.NumberTo(Places);

    /// <summary>The side from station 1 to station 3, likewise.</summary>
    public double Side13 => LogSide13.NumberTo(Places);

    /// <summary>The order, which chose the places.</summary>
    public SurveyOrder Order { get; }

    /// <summary>The angles as given.</summary>
    public TriangleAngles Observed { get; }

    /// <summary>The latitude at which m is taken, in degrees.</summary>
    public double MeanLatitude { get; }

    /// <summary>log(s₂₃ s₁₂ sin 2), in square metres, with the observed angle and a preliminary s₁₂.</summary>
    public Logarithm LogDoubleArea { get; }

    /// <summary>log m.</summary>
    public Logarithm LogM { get; }

    /// <summary>log ε.</summary>
    public Logarithm LogExcess => LogDoubleArea.Times(LogM);

    /// <summary>The spherical excess ε, in seconds.</summary>
    public double Excess { get; }

    /// <summary>The error of closure: the observed sum less 180° and ε, in seconds.</summary>
    public double Misclosure => Desk.Round((Observed.Sum - 180) * Desk.SecondsPerDegree - Excess, Places);

    /// <summary>The angles corrected to sum to 180° + ε. The position computation takes these.</summary>
    public TriangleAngles Spherical { get; }

    /// <summary>The spherical angles, each less a third of ε.</summary>
    public TriangleAngles Plane { get; }

    /// <summary>log s₂₃, in metres.</summary>
    public Logarithm LogBase { get; }

    /// <summary>colog sin of the plane angle 1.</summary>
    public Logarithm CologSin1 { get; }

    /// <summary>log sin of the plane angle 2.</summary>
    public Logarithm LogSin2 { get; }

    /// <summary>log sin of the plane angle 3.</summary>
    public Logarithm LogSin3 { get; }

    /// <summary>log s₁₃.</summary>
    public Logarithm LogSide13 => LogBase.Times(CologSin1).Times(LogSin2);

    /// <summary>log s₁₂.</summary>
    public Logarithm LogSide12 => LogBase.Times(CologSin1).Times(LogSin3);

    internal int Places => FormPlaces.Of(_edition, Order).Angle;

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines() => Write(new FormWriter()).Lines;

    /// <summary>Returns the filled form as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    internal static double PreliminarySide12(TriangleAngles angles, double baseLength) =>
        Triangles.SideOpposite(Triangles.PlaneAngle(angles.At3, angles.Sum), baseLength, Triangles.PlaneAngle(angles.At1, angles.Sum));

    internal FormWriter Write(FormWriter form)
    {
        Observed.Write(form.Heading($"{_edition.Name}: computation of a triangle"), "observed", Places)
            .AngleInMinutes("mean latitude", MeanLatitude, 0)
            .Log("log s₂₃ s₁₂ sin 2", LogDoubleArea).Log("log m", LogM).Log("log ε", LogExcess)
            .Number("excess ε", Excess, Places, "″").Term("misclosure", Misclosure, Places, "″");
        Spherical.Write(form, "spherical", Places);
        return Plane.Write(form, "plane", Places)
            .Log("log s₂₃", LogBase).Log("colog sin 1", CologSin1).Log("log sin 2", LogSin2).Log("log sin 3", LogSin3)
            .Log("log s₁₃", LogSide13).Log("log s₁₂", LogSide12).Number("s₁₃", Side13, Places, " m").Number("s₁₂", Side12, Places, " m");
    }
}
