namespace GeoGen.Model.Arithmetic;

/// <summary>
/// The best places to sample a function of t = sin²θ, from 0 to 1, when each sample is too costly for a <see cref="FourierSeries"/>.
/// </summary>
public sealed class ChebyshevNodes
{
    // The cosines of a whole turn, in steps of half the nodes' spacing in 2θ.
    private readonly DoubleDouble[] _cosines;

    public ChebyshevNodes(int count)
    {
        DoubleDouble step = (DoubleDouble)45 / count;
        _cosines = [.. Enumerable.Range(0, 4 * count).Select(i => Elementary.SinCosDegrees(2 * i * step).Cos)];
        Angles = [.. Enumerable.Range(0, count).Select(i => (2 * i + 1) * step)];
        Sines = [.. Angles.Select(angle => Elementary.SinCosDegrees(angle).Sin)];
    }

    /// <summary>Each node's θ, in degrees. None is 0 or 90.</summary>
    public IReadOnlyList<DoubleDouble> Angles { get; }

    /// <summary>Each node's sin θ.</summary>
    public IReadOnlyList<DoubleDouble> Sines { get; }

    /// <summary>The terms in cos 2kθ of the series that has the given value at each node, ready for <see cref="Economization"/>.</summary>
    public DoubleDouble[] Interpolate(Func<int, DoubleDouble> valueAtNode)
    {
        var terms = new DoubleDouble[Angles.Count];
        for (int node = 0; node < terms.Length; node++)
        {
            DoubleDouble share = valueAtNode(node) * 2 / terms.Length;
            for (int k = 0; k < terms.Length; k++)
            {
                terms[k] += share * _cosines[k * (2 * node + 1) % _cosines.Length];
            }
        }

        terms[0] /= 2;
        return terms;
    }
}
