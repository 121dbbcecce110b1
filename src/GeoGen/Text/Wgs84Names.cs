namespace GeoGen.Text;

/// <summary>A text may name its reference system. Another than WGS 84 may hold metres, or its axes in another order.</summary>
internal static class Wgs84Names
{
    public static bool Include(ReadOnlySpan<char> name)
    {
        var cursor = new Cursor(name);
        if (cursor.Take("WGS"))
        {
            return cursor.Rest is "84" or "_84" or "-84";
        }

        cursor.Take("EPSG");
        cursor.Take(':');
        return cursor.Rest is "4326" or "4979";
    }
}
