using GeoGen.CompilerServices;

namespace GeoGen.Printed;

/// <summary>The columns of the arc-sine tables.</summary>
public enum ArcSineColumn
{
    /// <summary>For the direct computation, entered with log s in metres.</summary>
    DirectLength,

    /// <summary>For the direct computation, entered with log Δλ in seconds.</summary>
    DirectArc,

    /// <summary>For the inverse computation, which corrects half the arc, entered with log s₁ in metres.</summary>
    InverseLength,

    /// <summary>For the inverse computation, which corrects half the arc, entered with log Δφ or log Δλ in seconds.</summary>
    InverseArc,
}

public readonly ref partial struct CoastSurveyBook
{
    /// <summary>The arc-sine correction log(x/sin x), in whole units of the eighth decimal, in both books.</summary>
    /// <param name="column">The column in which to look for the logarithm.</param>
    /// <param name="logarithm">The true logarithm of the length or the arc.</param>
    public double ArcSineCorrection(ArcSineColumn column, double logarithm)
    {
        if (column is < ArcSineColumn.DirectLength or > ArcSineColumn.InverseArc)
        {
            throw new ArgumentOutOfRangeException(nameof(column), column, "The arc-sine tables have no such column.");
        }

        double correction = ReadArcSine((int)column, logarithm);
        if (double.IsNaN(correction) && !double.IsNaN(logarithm))
        {
            int last = _arcSine.LastRowUpTo((int)column, double.MaxValue);
            double least = _arcSine[0, (int)column], most = _arcSine[last, (int)column];
            PrintedCells.ThrowBeyond(logarithm, least, most, "This column of the arc-sine tables", "", nameof(logarithm));
        }

        return correction;
    }

    /// <summary>The correction for a form, which goes on by the formula past the table. It is NaN beyond a quarter circle.</summary>
    internal double ArcSineAnywhere(ArcSineColumn column, Logarithm logarithm)
    {
        double tabulated = ReadArcSine((int)column, logarithm.Value);
        if (!double.IsNaN(tabulated))
        {
            return tabulated;
        }

        // The columns differ by the mean colog A′, which is 1.4910 on Earth.
        double meanCologA = _arcSine[0, (int)ArcSineColumn.DirectLength] - _arcSine[0, (int)ArcSineColumn.DirectArc];
        bool isOfLength = column is ArcSineColumn.DirectLength or ArcSineColumn.InverseLength;
        double seconds = double.Exp10(logarithm.Value - (isOfLength ? meanCologA : 0));
        double x = seconds / Desk.SecondsPerRadian / (column is ArcSineColumn.InverseLength or ArcSineColumn.InverseArc ? 2 : 1);
        return x == 0 ? 0 : x > 0.500001 * Math.PI ? double.NaN : Desk.Round(Math.Log10(x / Math.Sin(x)) * 1e8, 0);
    }

    /// <summary>NaN beyond the column.</summary>
    private double ReadArcSine(int column, double logarithm)
    {
        if (!(logarithm >= _arcSine[0, column]))
        {
            return double.NaN;
        }

        int row = _arcSine.LastRowUpTo(column, logarithm);
        double past = logarithm - _arcSine[row, column], correction = _arcSine.Argument(row);
        return past == 0 ? correction
            : row == _arcSine.RowCount - 1 ? double.NaN
            : Desk.Round(
                correction + (_arcSine.Argument(row + 1) - correction) * past / (_arcSine[row + 1, column] - _arcSine[row, column]), 0);
    }
}
