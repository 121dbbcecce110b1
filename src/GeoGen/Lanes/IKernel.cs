namespace GeoGen.Lanes;

/// <summary>
/// A calculation, as its constants and its formulas. <see cref="Batch"/> and <see cref="SingleCall"/> run it, and give the same bits
/// as long as each lane's results depend on that lane's inputs alone.
/// </summary>
internal interface IKernel
{
    /// <summary>
    /// Replaces each row's inputs with its results. A long calculation is quickest as several short loops over the block:
    /// the shorter a chain of dependent operations, the more vectors the processor overlaps.
    /// </summary>
    void Solve<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>;
}
