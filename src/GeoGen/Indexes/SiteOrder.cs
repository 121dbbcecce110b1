using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>Orders sites as a k-d tree does: each run of 8, 64, 512… that starts at a multiple of its length is compact.</summary>
internal static class SiteOrder
{
    /// <summary>A run of more than eight that lies all in one place is left in the order of its indexes.</summary>
    public static void Arrange(Span<Site> sites)
    {
        while (sites.Length > Octet.Length)
        {
            Bounds bounds = Bounds.Of(sites);
            if (bounds.IsPoint)
            {
                Sort(sites, Site.IndexAxis);
                return;
            }

            int split = 1 << BitOperations.Log2((uint)sites.Length - 1);
            Select(sites, split, bounds.LongestAxis);
            Arrange(sites[split..]);
            sites = sites[..split];
        }
    }

    /// <summary>Brings the <paramref name="count"/> least to the front, by Hoare's selection.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Select(Span<Site> sites, int count, int axis)
    {
        // It takes under three passes on average. Input that defeats the pivots is sorted, so none takes quadratic time.
        long allowance = 16L * sites.Length;
        ulong random = (ulong)sites.Length;
        while (count > 0 && count < sites.Length)
        {
            if ((allowance -= sites.Length) < 0)
            {
                Sort(sites, axis);
                return;
            }

            double a = Draw(sites, axis, ref random), b = Draw(sites, axis, ref random), c = Draw(sites, axis, ref random);
            double pivot = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            int less = Partition(sites, axis, pivot);
            if (less == 0)
            {
                // The pivot is the least, so part its equals from the rest. Any of them will do.
                less = Math.Min(count, Partition(sites, axis, Math.BitIncrement(pivot)));
            }

            sites = count < less ? sites[..less] : sites[less..];
            count -= count < less ? 0 : less;
        }
    }

    /// <summary>The key of a site picked by a linear congruential generator, with Knuth's constants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Draw(Span<Site> sites, int axis, ref ulong random)
    {
        random = random * 6364136223846793005 + 1442695040888963407;
        return Site.Key(sites[(int)(((random >> 32) * (ulong)sites.Length) >> 32)], axis);
    }

    /// <summary>Brings those below the pivot to the front, and counts them. It swaps every site, which costs less than a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Partition(Span<Site> sites, int axis, double pivot)
    {
        int less = 0;
        foreach (ref Site site in sites)
        {
            ref Site border = ref Unsafe.Add(ref MemoryMarshal.GetReference(sites), less);
            less += Site.Key(site, axis) < pivot ? 1 : 0;
            (site, border) = (border, site);
        }

        return less;
    }

    private static void Sort(Span<Site> sites, int axis) => sites.Sort((a, b) => Site.Key(a, axis).CompareTo(Site.Key(b, axis)));
}
