using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Grids.Projections;

/// <summary>
/// The isometric latitude ψ in radians, which is infinite at a pole. With the longitude it forms a conformal map, and each conformal
/// projection is an analytic function of that one.
/// </summary>
/// <param name="rest">(ψ − ln((90 + φ)/(90 − φ)))/φ in powers of φ². That logarithm has both of ψ's poles, so the rest is smooth.</param>
/// <param name="back">(φ/w − 90)/(1 − w²) in powers of 1 − 2w², where w = tanh(ψ/2).</param>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Isometric(Terms rest, Terms back)
{
    [MethodImpl(AggressiveInlining)]
    public static Isometric Read(Constants constants) => new(constants.NextSeries(), constants.NextSeries());

    /// <summary>The first of two steps from the latitude in A to ψ there. They use C too.</summary>
    [MethodImpl(AggressiveInlining)]
    public void StartFromLatitude<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V latitude = row.A;
        row.C = (90 + latitude) / (90 - latitude);
        row.A = latitude * Polynomial(latitude * latitude, rest);
    }

    [MethodImpl(AggressiveInlining)]
    public static void FinishFromLatitude<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V> => row.A += Exponentials.Log(row.C);

    /// <summary>The first of two steps from ψ in A to the latitude there. Between them, A holds w = tanh(ψ/2).</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StartToLatitude<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V growth = Exponentials.ExpLessOne(row.A);
        row.A = growth / (growth + 2);
    }

    [MethodImpl(AggressiveInlining)]
    public void FinishToLatitude<V>(ref Row<V> row)
        where V : unmanaged, ILanes<V>
    {
        V w = row.A, toPole = V.MultiplyAdd(-w, w, 1);
        row.A = w * V.MultiplyAdd(toPole, Polynomial(V.MultiplyAdd(toPole, 2, -1), back), 90);
    }

    public Lanes64 At(double latitude)
    {
        Row<Lanes64> row = new() { A = latitude };
        StartFromLatitude(ref row);
        FinishFromLatitude(ref row);
        return row.A;
    }

    /// <summary>These series are long, so the even and the odd powers are summed side by side. The terms come in pairs.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Polynomial<V>(V x, Terms terms)
        where V : unmanaged, ILanes<V>
    {
        nint power = terms.Length - 2;
        V square = x * x, even = terms[power], odd = terms[power + 1];
        while ((power -= 2) >= 0)
        {
            even = V.MultiplyAdd(even, square, terms[power]);
            odd = V.MultiplyAdd(odd, square, terms[power + 1]);
        }

        return V.MultiplyAdd(odd, x, even);
    }
}
