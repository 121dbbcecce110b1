using Microsoft.CodeAnalysis.CSharp;

namespace GeoGen.Generator.Tests.Pipeline;

public class OverloadTests
{
    // C# 12, the default for .NET 8, ignores OverloadResolutionPriority.
    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.Latest)]
    public void A_ring_and_a_list_of_rings_each_find_their_overload(LanguageVersion language) => Assert.NotEmpty(new Project
    {
        Language = language,
        Code = """
            using System.Collections.Generic;
            using GeoGen;

            static class Calls
            {
                static GeoFence[] All<T>(T e, IEllipsoid any, GeoPoint[] array, List<GeoPoint> list, GeoPoint[][] rings)
                    where T : IEllipsoid =>
                [
                    e.CreateFence([new(1, 2), new(3, 4), new(5, 6)]),
                    any.CreateFence([new GeoPoint(1, 2), new(3, 4), new(5, 6)]),
                    any.CreateFence(rings),
                    e.CreateFence([[new(1, 2), new(3, 4), new(5, 6)], [new(7, 8)]]),
                    e.CreateFence([]),
                    e.CreateFence([.. array, new(1, 2)]),
                    e.CreateFence([array, list]),
                    e.CreateFence(list),
                    e.CreateFence(rings),
                ];
            }
            """,
    }.Build());
}
