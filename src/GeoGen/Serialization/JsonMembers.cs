using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

internal sealed class NumberMember(string name, JsonSerializerOptions options)
    : JsonMember<double>(name, options, JsonMetadataServices.DoubleConverter)
{
    public static JsonMember[] Named(JsonSerializerOptions options, params string[] names) =>
        Array.ConvertAll<string, JsonMember>(names, name => new NumberMember(name, options));

    protected override void Split(double value, Span<double> numbers) => numbers[0] = value;

    protected override double Join(ReadOnlySpan<double> numbers) => numbers[0];
}

internal sealed class IntegerMember(string name, JsonSerializerOptions options)
    : JsonMember<int>(name, options, JsonMetadataServices.Int32Converter)
{
    protected override void Split(int value, Span<double> numbers) => numbers[0] = value;

    protected override int Join(ReadOnlySpan<double> numbers) => (int)numbers[0];
}

internal sealed class FlagMember(string name, JsonSerializerOptions options)
    : JsonMember<bool>(name, options, JsonMetadataServices.BooleanConverter)
{
    protected override void Split(bool value, Span<double> numbers) => numbers[0] = value ? 1 : 0;

    protected override bool Join(ReadOnlySpan<double> numbers) => numbers[0] != 0;
}

internal sealed class PointMember(string name, JsonSerializerOptions options)
    : JsonMember<GeoPoint>(name, options, new GeoPointJsonConverter(options))
{
    public override int Width => 2;

    protected override void Split(GeoPoint value, Span<double> numbers) => (numbers[0], numbers[1]) = value;

    protected override GeoPoint Join(ReadOnlySpan<double> numbers) => new(numbers[0], numbers[1]);
}
