using System.ComponentModel;
using System.Globalization;

namespace GeoGen.Serialization;

/// <summary>Reads a position from text, for configuration, model binding and the keys of Newtonsoft.Json's dictionaries.</summary>
internal sealed class ParsingTypeConverter<T> : TypeConverter
    where T : IParsable<T>
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <summary>
    /// If this said yes to strings, Newtonsoft.Json would write every point as one, and refuse the objects it has stored.
    /// </summary>
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? T.Parse(text, culture) : base.ConvertFrom(context, culture, value);
}
