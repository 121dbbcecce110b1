using GeoGen.Model.Files;
using GeoGen.Model.Text;

namespace GeoGen.Dynamic;

internal static class Readings
{
    /// <summary>The definition that was read, or a <see cref="FormatException"/> with a line for each of the generator's errors.</summary>
    /// <param name="reading">What the model made of a definition.</param>
    /// <param name="withPlaces">Whether the definition was JSON, in which a line and column help.</param>
    public static T OrThrow<T>(this Reading<T> reading, bool withPlaces)
        where T : class
    {
        if (reading.Definition is { } definition)
        {
            return definition;
        }

        string Describe(Problem problem) => withPlaces
            ? FormattableString.Invariant($"{problem.Id} at line {problem.Line}, column {problem.Column}: {problem.Message}")
            : $"{problem.Id}: {problem.Message}";
        throw new FormatException(string.Join(Environment.NewLine, reading.Problems.Where(problem => !problem.IsWarning).Select(Describe)));
    }
}
