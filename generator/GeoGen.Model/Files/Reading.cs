using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>What reading a file gave.</summary>
/// <param name="Definition">Null exactly when one of the problems is an error.</param>
/// <param name="Problems">Errors and warnings, in the order of their places in the file.</param>
public sealed record Reading<T>(T? Definition, IReadOnlyList<Problem> Problems)
    where T : class;
