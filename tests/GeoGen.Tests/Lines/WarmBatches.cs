namespace GeoGen.Tests.Lines;

public static class WarmBatches
{
    /// <summary>A process solves its first few batched lines singly. After this, every batch runs in vectors.</summary>
    public static void Ensure()
    {
        var points = new GeoPoint[2000];
        Ellipsoids.Wgs84.Distance(points, points, new double[points.Length]);
        Assert.False(GeoGen.Lines.ColdStart.Admits(1));
    }
}
