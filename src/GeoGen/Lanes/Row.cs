using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>
/// One vector of items, with a cell for each of an item's numbers. A kernel finds its inputs in the first cells, in their order,
/// and leaves its results in the first cells. In between, all the cells are its own.
/// </summary>
internal struct Row<V>
    where V : unmanaged, ILanes<V>
{
    public V A, B, C, D, E, F, G, H;

    [MethodImpl(AggressiveInlining)]
    public readonly void Deconstruct(out V a, out V b)
    {
        a = A;
        b = B;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Deconstruct(out V a, out V b, out V c)
    {
        a = A;
        b = B;
        c = C;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Deconstruct(out V a, out V b, out V c, out V d)
    {
        a = A;
        b = B;
        c = C;
        d = D;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Deconstruct(out V a, out V b, out V c, out V d, out V e)
    {
        a = A;
        b = B;
        c = C;
        d = D;
        e = E;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Deconstruct(out V a, out V b, out V c, out V d, out V e, out V f)
    {
        a = A;
        b = B;
        c = C;
        d = D;
        e = E;
        f = F;
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(V a, V b)
    {
        A = a;
        B = b;
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(V a, V b, V c)
    {
        A = a;
        B = b;
        C = c;
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(V a, V b, V c, V d)
    {
        A = a;
        B = b;
        C = c;
        D = d;
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(V a, V b, V c, V d, V e)
    {
        A = a;
        B = b;
        C = c;
        D = d;
        E = e;
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(V a, V b, V c, V d, V e, V f)
    {
        A = a;
        B = b;
        C = c;
        D = d;
        E = e;
        F = f;
    }
}
