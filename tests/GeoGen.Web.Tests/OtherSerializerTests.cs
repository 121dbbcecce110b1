using System.Runtime.Serialization;
using System.Text;
using Newtonsoft.Json;

namespace GeoGen.Web.Tests;

public class OtherSerializerTests
{
    private static readonly GeoPoint Heathrow = new(51.47, -0.4543);

    [Fact]
    public void Newtonsoft_writes_an_object_of_two_numbers_and_not_a_string() =>
        Assert.Equal("""{"Latitude":51.47,"Longitude":-0.4543}""", JsonConvert.SerializeObject(Heathrow));

    [Theory]
    [InlineData("""{"Latitude":51.47,"Longitude":-0.4543}""")]
    [InlineData("""{"latitude":51.47,"longitude":-0.4543}""")]
    [InlineData("\"51.47, -0.4543\"")]
    public void Newtonsoft_reads_a_point_however_it_treats_defaults(string json) =>
        Assert.All(Enum.GetValues<DefaultValueHandling>(), handling => Assert.Equal(
            Heathrow, JsonConvert.DeserializeObject<GeoPoint>(json, new JsonSerializerSettings { DefaultValueHandling = handling })));

    [Theory]
    [InlineData("""{"lat":51.47,"lng":-0.4543}""")]
    [InlineData("""{"Lon":0,"Lat":0}""")]
    [InlineData("""{"latitude":51.47,"long":"-0.4543"}""")]
    public void Newtonsoft_refuses_short_names_however_it_treats_defaults(string json) =>
        Assert.All(Enum.GetValues<DefaultValueHandling>(), handling =>
        {
            var settings = new JsonSerializerSettings { DefaultValueHandling = handling };
            var error = Assert.Throws<JsonSerializationException>(() => JsonConvert.DeserializeObject<GeoPoint>(json, settings));
            Assert.Contains("Latitude and Longitude", error.InnerException!.Message);
        });

    [Fact]
    public void As_the_manual_warns_Newtonsoft_reads_a_missing_member_as_zero_since_it_may_have_left_it_out()
    {
        var terse = new JsonSerializerSettings { DefaultValueHandling = DefaultValueHandling.Ignore };

        Assert.Equal("""{"Latitude":51.47}""", JsonConvert.SerializeObject(new GeoPoint(51.47, 0), terse));
        Assert.Equal(new GeoPoint(51.47, 0), JsonConvert.DeserializeObject<GeoPoint>("""{"Latitude":51.47}""", terse));
    }

    [Theory]
    [InlineData("""{"Latitude":151.2,"Longitude":0}""")]
    [InlineData("""{"x":1,"y":2}""")]
    [InlineData("\"Heathrow\"")]
    public void Newtonsoft_refuses_with_its_own_exception(string json) => Assert.Throws<JsonSerializationException>(() =>
        JsonConvert.DeserializeObject<GeoPoint>(json, new JsonSerializerSettings { MissingMemberHandling = MissingMemberHandling.Error }));

    [Fact]
    public void In_Newtonsoft_a_point_serves_as_a_key()
    {
        Dictionary<GeoPoint, int> counts = new() { [Heathrow] = 1 };

        Assert.Equal("""{"51.47, -0.4543":1}""", JsonConvert.SerializeObject(counts));
        Assert.Equal(counts, JsonConvert.DeserializeObject<Dictionary<GeoPoint, int>>("""{"51.47, -0.4543":1}"""));
    }

    [Fact]
    public void A_data_contract_holds_only_the_two_numbers()
    {
        var serializer = new DataContractSerializer(typeof(GeoPoint));
        using var stream = new MemoryStream();
        serializer.WriteObject(stream, Heathrow);
        string xml = Encoding.UTF8.GetString(stream.ToArray());
        stream.Position = 0;

        Assert.EndsWith("\"><Latitude>51.47</Latitude><Longitude>-0.4543</Longitude></GeoPoint>", xml);
        Assert.Equal(Heathrow, serializer.ReadObject(stream));
    }
}
