// "write FOLDER" stores each value with each serializer.
// "read FOLDER" prints a line for each stored file, which ends in "same" if it reads back.
using System.Collections;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Xml.Serialization;
using GeoGen;
using GeoGen.Printed;
using Newtonsoft.Json.Serialization;
using Nj = Newtonsoft.Json;

GeoPoint london = new(51.47, -0.4543), sydney = new(-33.94611111111111, 151.17722222222221);
var course = new Course(17015614.267, 60.12724295, 0);
Dictionary<string, object> values = new()
{
    ["point"] = sydney,
    ["origin"] = new GeoPoint(0, 0),
    ["equator"] = new GeoPoint(0, 32.5),
    ["pole"] = new GeoPoint(-90, 0),
    ["unwrapped"] = new GeoPoint(1e-300, 725),
    ["missing"] = new GeoPoint(double.NaN, double.NaN),
    ["list"] = new List<GeoPoint> { london, default, sydney },
    ["by name"] = new Dictionary<string, GeoPoint> { ["home"] = london },
    ["as keys"] = new Dictionary<GeoPoint, int> { [london] = 1, [sydney] = 2 },
    ["members"] = new Trip { Start = london, Via = new GeoPoint(0, 103.99), Stops = [sydney, default] },
    ["default members"] = new Trip(),
    ["course"] = course,
    ["arrival"] = new Arrival(sydney, 139.3),
    ["leg"] = new RouteLeg(default, london, -0.25, 6),
    ["summary"] = new RouteSummary { Geodesic = course, Distance = 17015700.5, LegCount = 31 },
    ["factors"] = new PositionFactors(1, 2, 0, 4, 5, 6, 7),
    ["sight"] = new Sight(49.5, 1771.2),
    ["offset"] = new StationOffset(0.034, 355.5),
    ["triangle"] = new TriangleAngles(50, 60, 70),
};

Dictionary<string, Serializer> serializers = new()
{
    ["System.Text.Json"] = Json(new()),
    ["System.Text.Json, web"] = Json(new(JsonSerializerDefaults.Web)),
    ["System.Text.Json, capitals"] = Json(new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper, WriteIndented = true }),
    ["System.Text.Json, no defaults"] = Json(new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault }),
    ["System.Text.Json, NaN"] = Json(new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals }),
    ["System.Text.Json, quoted"] =
        Json(new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString }),
    ["System.Text.Json, fields"] = Json(new() { IncludeFields = true, IgnoreReadOnlyProperties = true }),
    ["System.Text.Json, references"] = Json(new() { ReferenceHandler = ReferenceHandler.Preserve }),
    ["System.Text.Json, strict"] = Json(new(JsonSerializerDefaults.Strict)),
    ["System.Text.Json, generated"] = Json(Generated.Default.Options),
    ["System.Text.Json, generated, no defaults"] = Json(GeneratedTerse.Default.Options),
    ["Newtonsoft"] = Newton(new()),
    ["Newtonsoft, camel"] = Newton(new() { ContractResolver = new CamelCasePropertyNamesContractResolver() }),
    ["Newtonsoft, no defaults"] = Newton(new() { DefaultValueHandling = Nj.DefaultValueHandling.Ignore }),
    ["Newtonsoft, types"] = Newton(new() { TypeNameHandling = Nj.TypeNameHandling.All }),
    ["Newtonsoft, references"] = Newton(new() { PreserveReferencesHandling = Nj.PreserveReferencesHandling.Objects }),
    ["Newtonsoft, strict"] = Newton(new() { MissingMemberHandling = Nj.MissingMemberHandling.Error }),
    ["XmlSerializer"] = new(
        (to, value) => new XmlSerializer(value.GetType()).Serialize(to, value),
        (from, type) => new XmlSerializer(type).Deserialize(from)),
    ["DataContractSerializer"] = Contract(type => new DataContractSerializer(type)),
    ["DataContractJsonSerializer"] = Contract(type => new DataContractJsonSerializer(type)),
};

foreach ((string way, Serializer serializer) in serializers)
{
    foreach ((string name, object value) in values)
    {
        string path = Path.Combine(args[1], $"{way} - {name}");
        if (args[0] == "write")
        {
            Write(serializer, value, path);
        }
        else if (File.Exists(path))
        {
            Console.WriteLine($"{way} - {name}: {Read(serializer, value, path)}");
        }
    }
}

static void Write(Serializer serializer, object value, string path)
{
    try
    {
        using var stream = new MemoryStream();
        serializer.Write(stream, value);
        File.WriteAllBytes(path, stream.ToArray());
    }
    catch (Exception refusal) when (refusal is NotSupportedException or ArgumentException)
    {
        // What a release could not write, such as NaN in plain JSON, nobody has stored.
    }
}

static string Read(Serializer serializer, object expected, string path)
{
    try
    {
        using FileStream stream = File.OpenRead(path);
        string found = Show(serializer.Read(stream, expected.GetType()));
        return found == Show(expected) ? "same" : $"{found}, from {File.ReadAllText(path)}".ReplaceLineEndings(" ");
    }
    catch (Exception failure)
    {
        return $"{failure.Message}, from {File.ReadAllText(path)}".ReplaceLineEndings(" ");
    }
}

// GeoGen's types print every digit.
static string Show(object? value) => value switch
{
    Trip trip => $"{trip.Start}; {trip.Via}; {Show(trip.Stops)}",
    IEnumerable items => string.Join("; ", items.Cast<object>()),
    _ => $"{value}",
};

static Serializer Json(JsonSerializerOptions options) => new(
    (to, value) => JsonSerializer.Serialize(to, value, value.GetType(), options),
    (from, type) => JsonSerializer.Deserialize(from, type, options));

static Serializer Newton(Nj.JsonSerializerSettings settings) => new(
    (to, value) => to.Write(Encoding.UTF8.GetBytes(Nj.JsonConvert.SerializeObject(value, settings))),
    (from, type) => Nj.JsonConvert.DeserializeObject(new StreamReader(from).ReadToEnd(), type, settings));

static Serializer Contract(Func<Type, XmlObjectSerializer> of) => new(
    (to, value) => of(value.GetType()).WriteObject(to, value),
    (from, type) => of(type).ReadObject(from));

public sealed record Serializer(Action<Stream, object> Write, Func<Stream, Type, object?> Read);

public sealed class Trip
{
    public GeoPoint Start { get; set; }

    public GeoPoint? Via { get; set; }

    public GeoPoint[] Stops { get; set; } = [];
}

[JsonSerializable(typeof(Trip))]
[JsonSerializable(typeof(RouteLeg))]
[JsonSerializable(typeof(RouteSummary))]
public sealed partial class Generated : JsonSerializerContext;

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
[JsonSerializable(typeof(Trip))]
[JsonSerializable(typeof(RouteLeg))]
public sealed partial class GeneratedTerse : JsonSerializerContext;
