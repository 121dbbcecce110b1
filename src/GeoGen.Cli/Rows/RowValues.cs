using System.Runtime.CompilerServices;

namespace GeoGen.Cli.Rows;

/// <summary>The numbers read from one row, in degrees and metres.</summary>
[InlineArray(Length)]
internal struct RowValues
{
    public const int Length = 4;

    private double _first;

    public readonly GeoPoint FirstPoint => new(this[0], this[1]);

    public readonly GeoPoint SecondPoint => new(this[2], this[3]);

    public readonly bool HasNaN => ((ReadOnlySpan<double>)this).Contains(double.NaN);
}
