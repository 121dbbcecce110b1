using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace GeoGen.Package.Tests;

/// <summary>A library publishes its ellipsoids, and apps reach GeoGen only through that library.</summary>
[Collection(nameof(Workspace))]
public sealed class LibraryTests(Workspace workspace)
{
    // With every warning on, since generated code is compiled under its user's settings.
    private Project Library => workspace.Once("Acme", name => workspace
        .NewProject(name, """
            <PropertyGroup>
              <GeoGenNamespace>Acme.Maps</GeoGenNamespace>
              <GeoGenAccessibility>public</GeoGenAccessibility>
              <ImplicitUsings>disable</ImplicitUsings>
              <GenerateDocumentationFile>true</GenerateDocumentationFile>
              <AnalysisLevel>latest-all</AnalysisLevel>
              <WarningLevel>9999</WarningLevel>
              <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
            </PropertyGroup>
            """, "Library")
        .Write("Wgs84.ellipsoid.json", Given.Wgs84)
        .Write("Clarke1866.ellipsoid.json", Given.Clarke1866WithBooks)
        .Write("BritishGrid.mapgrid.json", Given.BritishGrid)
        .Build("Release"));

    private Project Downstream => workspace.Once("Downstream", name => NewApp(name)
        .Write("Program.cs", "using GeoGen;  Console.WriteLine(Acme.Maps.Ellipsoids.Wgs84.MeridianArc(45));")
        .Build("Release"));

    [Fact]
    public void An_app_uses_the_public_ellipsoids_of_a_library() => Given.AssertIsArcTo45(Downstream.Run("Release"));

    [Fact]
    public void A_downstream_project_with_no_ellipsoid_file_gets_no_code() =>
        Assert.Equal(
            ["<Module>", "Program"],
            Methods(File.ReadAllBytes(Downstream.BuiltAssembly("Release"))).Keys.Order(StringComparer.Ordinal));

    [Fact]
    public void A_downstream_project_can_add_ellipsoids_of_its_own()
    {
        Project app = NewApp("OwnFiles").Write("Wgs84.ellipsoid.json", Given.Wgs84).Write("Program.cs", Given.ArcProgram);

        Given.AssertIsArcTo45(app.Build("Release").Run("Release"));
    }

    [Fact]
    public void Generated_code_has_no_static_constructor() =>
        AssertNoStaticConstructor(File.ReadAllBytes(Library.BuiltAssembly("Release")), "Clarke1866Ellipsoid");

    [Theory]
    [InlineData("net10.0")]
    [InlineData("net8.0")]
    public void The_runtime_has_no_static_constructor(string framework) =>
        AssertNoStaticConstructor(workspace.Package("GeoGen").Files[$"lib/{framework}/GeoGen.dll"], "GeoPoint");

    private static void AssertNoStaticConstructor(byte[] assembly, string knownType)
    {
        Dictionary<string, string[]> methods = Methods(assembly);

        Assert.NotEmpty(methods[knownType]);
        Assert.Empty(methods.Where(type => type.Value.Contains(".cctor")).Select(type => type.Key).ToList());
    }

    private static Dictionary<string, string[]> Methods(byte[] assembly)
    {
        using var image = new PEReader(new MemoryStream(assembly));
        MetadataReader metadata = image.GetMetadataReader();
        return metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).GroupBy(NameOf).ToDictionary(
            types => types.Key,
            types => types.SelectMany(type => type.GetMethods())
                .Select(method => metadata.GetString(metadata.GetMethodDefinition(method).Name)).ToArray());

        string NameOf(TypeDefinition type) =>
            (type.IsNested ? NameOf(metadata.GetTypeDefinition(type.GetDeclaringType())) + "." : "") + metadata.GetString(type.Name);
    }

    private Project NewApp(string name) => workspace.NewFolder(name)
        .WriteProjectFile($"""<ItemGroup><ProjectReference Include="../{Library.Name}/{Library.Name}.csproj" /></ItemGroup>""");
}
