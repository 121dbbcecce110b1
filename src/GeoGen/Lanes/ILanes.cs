namespace GeoGen.Lanes;

/// <summary>
/// A vector of doubles. A kernel written on this interface serves every width, and gives each lane the same bits at all of them.
/// A comparison returns a mask: all ones where it holds, zero where it does not or where an operand is NaN.
/// </summary>
/// <remarks>
/// The commonest operations call no constructor. That halves the locals they take, and the JIT stops inlining in a method with too many.
/// </remarks>
internal interface ILanes<V>
    where V : unmanaged, ILanes<V>
{
    static abstract int Count { get; }

    /// <summary>The first lane, which holds the result of a single call.</summary>
    double First { get; }

    static abstract implicit operator V(double value);

    static abstract V operator -(V x);

    static abstract V operator +(V x, V y);

    static abstract V operator -(V x, V y);

    static abstract V operator *(V x, V y);

    static abstract V operator /(V x, V y);

    static abstract V operator &(V x, V y);

    static abstract V operator |(V x, V y);

    static abstract V operator ^(V x, V y);

    static abstract V operator <(V x, V y);

    static abstract V operator >(V x, V y);

    static abstract V Equal(V x, V y);

    /// <summary>x·y + z, fused only where the machine can.</summary>
    static abstract V MultiplyAdd(V x, V y, V z);

    static abstract V Sqrt(V x);

    static abstract V Abs(V x);

    /// <summary>With one NaN operand, the result depends on the processor.</summary>
    static abstract V Min(V x, V y);

    /// <inheritdoc cref="Min"/>
    static abstract V Max(V x, V y);

    /// <summary>For a size under 2⁵¹.</summary>
    static abstract V Floor(V x);

    static abstract V AndNot(V x, V mask);

    static abstract V Select(V mask, V whereSet, V whereClear);

    /// <summary>One bit for each lane of a mask.</summary>
    static abstract uint Bits(V mask);

    /// <summary>Moves each lane's lowest twelve bits into its sign and exponent, and clears the rest.</summary>
    static abstract V ShiftIntoExponent(V x);

    /// <summary>Moves each lane's sign and exponent into its lowest twelve bits, and clears the rest.</summary>
    static abstract V ShiftOutOfExponent(V x);

    /// <summary>Parts two vectors of adjacent pairs into the pairs' first and second members.</summary>
    static abstract void Unzip(V lower, V upper, out V firsts, out V seconds);

    /// <summary>Writes, lane by lane, the two values of that lane.</summary>
    static abstract void StorePairs(ref double cells, V firsts, V seconds);

    /// <summary>Reads, lane by lane, the three values of that lane.</summary>
    static abstract void LoadTriples(ref double cells, out V firsts, out V seconds, out V thirds);

    /// <summary>For each lane, reads three adjacent cells of a table from that lane's offset. It may touch a fourth.</summary>
    static abstract unsafe void LoadRows(double* table, long* offsets, out V first, out V second, out V third);

    /// <summary>Writes, lane by lane, the three values of that lane.</summary>
    static abstract void StoreTriples(ref double cells, V firsts, V seconds, V thirds);
}
