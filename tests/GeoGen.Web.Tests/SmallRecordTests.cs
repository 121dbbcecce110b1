using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Xml.Serialization;
using Nj = Newtonsoft.Json;

namespace GeoGen.Web.Tests;

/// <summary>The records other than <see cref="GeoPoint"/>, in each serializer.</summary>
public class SmallRecordTests
{
    private static readonly JsonSerializerOptions NoDefaults = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    // Each has a 0 or a false, which some options leave out.
    public static TheoryData<object, string> Coordinates => new()
    {
        { new GeoBox(-1, 0, 2, 3), """{"South":-1,"West":0,"North":2,"East":3}""" },
        { new GeodeticPosition(1, 2, 0), """{"Point":{"Latitude":1,"Longitude":2},"Height":0}""" },
        { new GeodeticPosition(0, 0, 3), """{"Point":{"Latitude":0,"Longitude":0},"Height":3}""" },
        { new EcefPoint(1, 0, 3), """{"X":1,"Y":0,"Z":3}""" },
        { new EnuPoint(1, 2, 0), """{"East":1,"North":2,"Up":0}""" },
        { new UtmPoint(33, false, 1, 2), """{"Zone":33,"IsNorth":false,"Easting":1,"Northing":2}""" },
        { new UtmPoint(0, true, 1, 2), """{"Zone":0,"IsNorth":true,"Easting":1,"Northing":2}""" },
        { new GridPoint(0, 2), """{"Easting":0,"Northing":2}""" },
        { new GridScale(1, 0), """{"Scale":1,"Convergence":0}""" },
    };

    public static TheoryData<object, string> Results => new()
    {
        { new GeoMatch(0, 2), """{"Index":0,"Distance":2}""" },
        { new PathPoint(new(1, 2), 3, 0, 4), """{"Point":{"Latitude":1,"Longitude":2},"Offset":3,"Segment":0,"Along":4}""" },
        { new TrackOffset(1, 0), """{"Along":1,"Across":0}""" },
    };

    [Theory]
    [MemberData(nameof(Coordinates))]
    [MemberData(nameof(Results))]
    public void System_Text_Json_reads_what_it_writes_and_refuses_less(object value, string json)
    {
        Type type = value.GetType();

        Assert.Equal(json, JsonSerializer.Serialize(value));
        Assert.Equal(value, JsonSerializer.Deserialize(json, type));
        Assert.Equal(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, NoDefaults), type, NoDefaults));
        Assert.All(WithoutOneMember(json), less => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(less, type)));
    }

    [Theory]
    [MemberData(nameof(Coordinates))]
    [MemberData(nameof(Results))]
    public void Newtonsoft_reads_what_it_writes_and_refuses_less(object value, string json) =>
        Assert.All(Enum.GetValues<Nj.DefaultValueHandling>(), handling =>
        {
            var settings = new Nj.JsonSerializerSettings { DefaultValueHandling = handling };
            string written = Nj.JsonConvert.SerializeObject(value, settings);

            Assert.Equal(Names(JsonNode.Parse(json)), Names(JsonNode.Parse(written)));
            Assert.Equal(value, Nj.JsonConvert.DeserializeObject(written, value.GetType(), settings));
            Assert.All(WithoutOneMember(json), less =>
                Assert.Throws<Nj.JsonSerializationException>(() => Nj.JsonConvert.DeserializeObject(less, value.GetType(), settings)));
        });

    [Theory]
    [MemberData(nameof(Coordinates))]
    [MemberData(nameof(Results))]
    public void The_schema_keeps_the_members(object value, string json) =>
        Assert.Equal(Names(JsonNode.Parse(json)), Names(JsonSerializerOptions.Default.GetJsonSchemaAsNode(value.GetType())["properties"]));

    [Theory]
    [MemberData(nameof(Coordinates))]
    [MemberData(nameof(Results))]
    public void Xml_holds_each_member_and_reads_back(object value, string json)
    {
        var plain = new XmlSerializer(value.GetType());
        var contract = new DataContractSerializer(value.GetType());

        AssertSurvives(stream => plain.Serialize(stream, value), plain.Deserialize);
        AssertSurvives(stream => contract.WriteObject(stream, value), contract.ReadObject);

        void AssertSurvives(Action<Stream> write, Func<Stream, object?> read)
        {
            using var stream = new MemoryStream();
            write(stream);
            string xml = System.Text.Encoding.UTF8.GetString(stream.ToArray());
            stream.Position = 0;

            Assert.All(Names(JsonNode.Parse(json)), name => Assert.Contains($"</{name}>", xml));
            Assert.Equal(value, read(stream));
        }
    }

    [Theory]
    [InlineData(typeof(GeoBox), """{"south":2,"west":0,"north":1,"east":1}""", "North is less than South")]
    [InlineData(typeof(GeodeticPosition), """{"point":{"lat":151.2,"lon":0},"height":0}""", "swapped")]
    [InlineData(typeof(GeodeticPosition), """{"point":{"lat":1,"lon":0},"height":1e999}""", "finite")]
    [InlineData(typeof(GeodeticPosition), """{"latitude":1,"longitude":2,"height":3}""", "lacks 'point'")]
    [InlineData(typeof(EcefPoint), """{"x":"-Infinity","y":0,"z":0}""", "finite")]
    [InlineData(typeof(UtmPoint), """{"zone":61,"isNorth":true,"easting":1,"northing":2}""", "zone")]
    [InlineData(typeof(UtmPoint), """{"zone":33.5,"isNorth":true,"easting":1,"northing":2}""", "could not be converted")]
    [InlineData(typeof(UtmPoint), """{"zone":33,"isNorth":"N","easting":1,"northing":2}""", "could not be converted")]
    [InlineData(typeof(GeoMatch), """{"index":-7,"distance":1}""", "counts from 0")]
    [InlineData(typeof(PathPoint), """{"point":{"lat":1,"lon":0},"offset":-1,"segment":0,"along":0}""", "not negative")]
    [InlineData(typeof(TrackOffset), """{"along":"Infinity","across":0}""", "finite")]
    public void An_impossible_value_is_refused_with_the_cause(Type type, string json, string cause)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type, JsonSerializerOptions.Web));

        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Newtonsoft_reads_a_box_in_any_order_and_refuses_one_that_is_upside_down()
    {
        Assert.Equal(new GeoBox(5, 0, 6, 1), Nj.JsonConvert.DeserializeObject<GeoBox>("""{"South":5,"West":0,"North":6,"East":1}"""));
        Assert.Equal(new GeoBox(-6, 0, -5, 1), Nj.JsonConvert.DeserializeObject<GeoBox>("""{"North":-5,"West":0,"South":-6,"East":1}"""));
        Assert.Throws<Nj.JsonSerializationException>(
            () => Nj.JsonConvert.DeserializeObject<GeoBox>("""{"South":5,"West":0,"North":0,"East":1}"""));
    }

    [Fact]
    public void A_UTM_point_is_its_text_as_the_key_of_a_dictionary()
    {
        const string Json = """{"33north 500000 4649776.25":1,"south 2000000 2000000":2,"1south -5 1E-07":3}""";
        Dictionary<UtmPoint, int> counts = new()
        {
            [new(33, true, 500000, 4649776.25)] = 1,
            [new(0, false, 2e6, 2e6)] = 2,
            [new(1, false, -5, 1e-7)] = 3,
        };

        Assert.Equal(Json, JsonSerializer.Serialize(counts));
        Assert.Equal(counts, JsonSerializer.Deserialize<Dictionary<UtmPoint, int>>(Json));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<UtmPoint, int>>("""{"61north 1 2":1}"""));
    }

    private static IEnumerable<string> Names(JsonNode? record) => record!.AsObject().Select(member => member.Key);

    private static IEnumerable<string> WithoutOneMember(string json) => Names(JsonNode.Parse(json)).Select(name =>
    {
        JsonObject record = JsonNode.Parse(json)!.AsObject();
        record.Remove(name);
        return record.ToJsonString();
    });
}
