using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace GeoGen.Tests;

public class PrintingTests
{
    // A static class has no instance, and a ref struct cannot be boxed or printed.
    private static IEnumerable<Type> Types =>
        typeof(GeoPoint).Assembly.GetExportedTypes().Where(type => type is { IsAbstract: false, IsEnum: false, IsByRefLike: false });

    [Fact]
    public void Every_public_type_prints_the_same_under_any_culture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign, odd.NumberFormat.NaNSymbol) = ("'", "~", "?");
        Assert.Contains(typeof(Printed.DirectWorksheet), Types);
        Assert.All(Types, type => Assert.All(
            [Filled(type, 1.5), Filled(type, double.NaN), Filled(type, 0)],
            value => Assert.Equal(Print(value, CultureInfo.InvariantCulture), Print(value, odd))));
    }

    [Fact]
    public void A_record_prints_every_property_by_name()
    {
        Assert.Equal(
            "RouteLeg { From = 1.5, -2, To = 3, 4, Azimuth = -0.25, Distance = 6 }",
            new RouteLeg(new(1.5, -2), new(3, 4), -0.25, 6).ToString());
        Assert.All(Types, type =>
        {
            string text = Print(Filled(type, 1.5), CultureInfo.InvariantCulture);
            Assert.NotEqual(type.FullName, text);
            if (text.EndsWith('}'))
            {
                Assert.StartsWith(type.Name + " { ", text, StringComparison.Ordinal);
                Assert.All(type.GetProperties(), property => Assert.Contains($" {property.Name} = ", text, StringComparison.Ordinal));
            }
        });
    }

    /// <summary>An instance with one number in every double, however deep.</summary>
    private static object Filled(Type type, double number)
    {
        if (type == typeof(double))
        {
            return number;
        }

        object value = RuntimeHelpers.GetUninitializedObject(Nullable.GetUnderlyingType(type) ?? type);
        FieldInfo[] fields = type.IsPrimitive
            ? []
            : value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        foreach (FieldInfo field in fields.Where(field => field.FieldType.IsValueType))
        {
            field.SetValue(value, Filled(field.FieldType, number));
        }

        return value;
    }

    private static string Print(object value, CultureInfo culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = culture;
            return value.ToString()!;
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
