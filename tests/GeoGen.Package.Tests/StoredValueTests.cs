namespace GeoGen.Package.Tests;

/// <summary>What the serializers wrote under a release reads back under the same options. Apps/Stored.cs has the cases.</summary>
[Collection(nameof(Workspace))]
public sealed class StoredValueTests(Workspace workspace)
{
    private static string Newtonsoft => Given.References("Newtonsoft.Json");

    // Newtonsoft may store the name of the assembly, so every app here is named Stored.
    private Project Rebuilt =>
        workspace.Once("Current/Stored", name => workspace.NewProject(name, Newtonsoft).CopyApp("Stored.cs").Build("Release"));

    [TheoryNeeding(Prerequisites.History)]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void An_app_that_is_rebuilt_reads_what_it_stored(string version) => AssertReads(Rebuilt, Writer(version));

    // Its JSON contexts were generated from the types of the release.
    [TheoryNeeding(Prerequisites.History)]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void An_app_that_is_only_given_the_new_runtime_reads_what_it_stored(string version) =>
        AssertReads(workspace.ReplaceRuntime(Writer(version)), Writer(version));

    private static void AssertReads(Project reader, Project writer)
    {
        string[] results = reader.Run("Release", "read", writer.PathOf("stored")).Split('\n', StringSplitOptions.TrimEntries);

        Assert.Equal(Directory.GetFiles(writer.PathOf("stored")).Length, results.Length);
        Assert.All(
            ["System.Text.Json", "System.Text.Json, generated", "Newtonsoft", "XmlSerializer", "DataContractSerializer"],
            serializer => Assert.Contains($"{serializer} - members: same", results));
        Faults.AssertNone(results.Where(result => !result.EndsWith(": same", StringComparison.Ordinal)));
    }

    private Project Writer(string version) => workspace.Once($"{version}/Stored", name =>
    {
        Project app = workspace.NewProjectOn(Release.Of(version), name, Newtonsoft).CopyApp("Stored.cs").Build("Release");
        app.Run("Release", "write", Directory.CreateDirectory(app.PathOf("stored")).FullName);
        return app;
    });
}
