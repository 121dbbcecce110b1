using System.Text.Json;
using Json.Schema;

namespace GeoGen.Generator.Tests.Files;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.PathOf("schema/ellipsoid.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    public static TheoryData<string> StructurallyBad =>
        [.. BadFiles.Structural.Select(row => ((string)row[1]).Replace(BadFiles.Mark, ""))];

    [Fact]
    public void The_schema_is_a_valid_schema() => Assert.True(Accepts(MetaSchemas.Draft7, Text));

    [Theory]
    [MemberData(nameof(GoodFiles.Texts), MemberType = typeof(GoodFiles))]
    public void The_schema_accepts_a_good_file(string json) => Assert.True(Accepts(Schema, json));

    [Theory]
    [MemberData(nameof(StructurallyBad))]
    public void The_schema_refuses_a_structurally_bad_file(string json) => Assert.False(Accepts(Schema, json));

    internal static bool Accepts(string json) => Accepts(Schema, json);

    internal static bool Accepts(JsonSchema schema, string json)
    {
        using var document = JsonDocument.Parse(json, JsonReaderTests.AsEditorsSave);
        return schema.Evaluate(document.RootElement).IsValid;
    }
}
