using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GeoGen.Serialization;

/// <summary>Lists a record's members in the order that they are written, each with the ways to get it and to replace it.</summary>
internal sealed class JsonLayout<T>(JsonSerializerOptions options)
    where T : struct
{
    private readonly List<JsonMember<T>> _members = [];

    public JsonSerializerOptions Options => options;

    public JsonMember<T>[] Members => [.. _members];

    public JsonLayout<T> Number(string name, Func<T, double> get, Func<T, double, T> with) =>
        Member(name, JsonMetadataServices.DoubleConverter, get, with);

    public JsonLayout<T> Latitude(string name, Func<T, double> get, Func<T, double, T> with) =>
        Number(name, get, (record, latitude) => with(record, AngleText.HeldAtPole(latitude)));

    public JsonLayout<T> Member<TValue>(string name, JsonConverter<TValue> builtIn, Func<T, TValue> get, Func<T, TValue, T> with)
        where TValue : struct, IEquatable<TValue>
    {
        _members.Add(new JsonMember<T, TValue>(name, options, builtIn, get, with));
        return this;
    }
}
