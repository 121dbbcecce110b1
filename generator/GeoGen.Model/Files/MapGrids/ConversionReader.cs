using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads a projection from a "conversion" in PROJJSON.</summary>
internal static class ConversionReader
{
    private const int SphericalAzimuthal = 1027;

    public static Projection Read(Section conversion, EllipsoidDefinition ellipsoid)
    {
        Method method = MethodOf(conversion.Open(conversion.Required("method")), ellipsoid);
        return method.With(ParameterReader.Read(conversion, method.Parameters, Measures.Degree, scaleUnit: 1));
    }

    private static Method MethodOf(Section given, EllipsoidDefinition ellipsoid)
    {
        Method? named = Method.Named(given.Name()), method = given.EpsgId() is int code ? Method.Find(code) : named;
        if (named is not null && named.Code != method?.Code)
        {
            string advice = $"\"{named.Name}\" is {EpsgCode.Format(named.Code)}. Mend the code or the name.";
            throw Section.Contradiction(given.Required(Key.Name), given["id"] ?? given.Required("ids"), advice);
        }

        // On a sphere, the spherical form is the general one.
        if (method?.Code == SphericalAzimuthal && ellipsoid.Flattening == 0)
        {
            return Method.Find((int)ProjectionMethod.LambertAzimuthal)!;
        }

        if (method is not { IsSupported: true })
        {
            string name = method?.Name ?? Values.Text(given.Required(Key.Name));
            throw new ProblemException(ProblemKind.UnsupportedProjection, given.Place(), Method.Refusal(name));
        }

        return method;
    }
}
