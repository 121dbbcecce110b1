namespace GeoGen.Cli.Rows;

/// <summary>Takes the results of a row, one after another, and lays them out.</summary>
internal abstract class RowSink
{
    public abstract void Number(Quantity quantity, double value);

    /// <summary>Writes text that may be anything, such as a name from the user's file.</summary>
    public abstract void Text(ReadOnlySpan<char> text);

    /// <summary>Writes a number or an angle as the user spelled it, but for its decimal mark.</summary>
    public virtual void Numeral(ReadOnlySpan<char> text) => Text(text);

    /// <summary>Ends this answer, and starts another to the same row.</summary>
    public abstract void NextAnswer();

    public void Point(GeoPoint point)
    {
        Number(Quantity.Latitude, point.Latitude);
        Number(Quantity.Longitude, point.Longitude);
    }
}
