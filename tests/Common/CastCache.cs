using System.Runtime.CompilerServices;

namespace GeoGen.Testing;

/// <summary>
/// Compiling a method adds to .NET's cache of casts. That is an array, which the calling thread doubles at moments
/// that depend on addresses, so about one run in a hundred would blame its bytes on the method.
/// </summary>
public static class CastCache
{
    /// <summary>The cache stops growing at 4,096 entries, and this asks about five times as many casts.</summary>
    public static void Fill()
    {
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            List<Type> types = [typeof(object)];
            while (types.Count < 150)
            {
                types.Add(types[^1].MakeArrayType());
            }

            types.ForEach(to => types.ForEach(from => to.IsAssignableFrom(from)));
        }
    }
}
