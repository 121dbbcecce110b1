using System.Runtime.InteropServices;

namespace GeoGen.Generator.Tests.MapGrids;

/// <summary>Gets from PROJ's library what projinfo would write. Starting projinfo for each of 5,000 systems would take minutes.</summary>
internal sealed class Proj : IDisposable
{
    public const string Library = "libproj.so.25";

    private readonly nint _context = proj_context_create();

    public string Json(string definition) => Text(Create(definition));

    /// <summary>The system, bound to WGS 84 by one of EPSG's transformations.</summary>
    public string BoundJson(string system, string transformation)
    {
        nint[] parts =
            [Create(system), Create("EPSG:4326"), Create("urn:ogc:def:coordinateOperation:" + transformation.Replace(":", "::"))];
        string json = Text(proj_crs_create_bound_crs(_context, parts[0], parts[1], parts[2]));
        Array.ForEach(parts, part => proj_destroy(part));
        return json;
    }

    public void Dispose() => proj_context_destroy(_context);

    [DllImport(Library)]
    private static extern nint proj_context_create();

    [DllImport(Library)]
    private static extern nint proj_context_destroy(nint context);

    [DllImport(Library)]
    private static extern nint proj_create(nint context, byte[] definition);

    [DllImport(Library)]
    private static extern nint proj_crs_create_bound_crs(nint context, nint system, nint hub, nint transformation);

    [DllImport(Library)]
    private static extern nint proj_as_projjson(nint context, nint item, nint options);

    [DllImport(Library)]
    private static extern nint proj_destroy(nint item);

    private nint Create(string definition) => proj_create(_context, System.Text.Encoding.UTF8.GetBytes(definition + '\0'));

    private string Text(nint item)
    {
        Assert.NotEqual(0, item);
        string json = Marshal.PtrToStringUTF8(proj_as_projjson(_context, item, 0))!;
        proj_destroy(item);
        return json;
    }
}
