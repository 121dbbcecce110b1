namespace GeoGen.Testing;

/// <summary>Finds files of the checkout, and the outside test sets that may lie beside it.</summary>
public static class Repository
{
    /// <summary>The environment variable that names the checkout for tests that are built outside it.</summary>
    public const string RootVariable = "GEOGEN_CHECKOUT";

    public static string Root { get; } = Environment.GetEnvironmentVariable(RootVariable) ?? FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    public static string SharedPath(string relativePath) => PathOf(Path.Combine("..", "shared", relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GeoGen.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
