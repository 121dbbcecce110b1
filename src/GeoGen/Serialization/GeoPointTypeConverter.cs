using System.ComponentModel;
using System.Globalization;

namespace GeoGen.Serialization;

/// <summary>Reads a point from text, for configuration, model binding and the keys of Newtonsoft.Json's dictionaries.</summary>
internal sealed class GeoPointTypeConverter : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <summary>If this said yes to strings, Newtonsoft.Json would write every point as one, and refuse the objects that it has stored.</summary>
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? GeoPoint.Parse(text) : base.ConvertFrom(context, culture, value);
}
