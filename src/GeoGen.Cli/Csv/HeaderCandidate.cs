using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

/// <summary>One of a file's first rows, read with one of the delimiters, and the columns in it that could be each field.</summary>
internal sealed record HeaderCandidate(char Delimiter, long Line, string[] Names)
{
    public int[][] Matches { get; private init; } = [];

    /// <summary>The headings do not say which of two positions is the start.</summary>
    public bool IsGuess { get; private init; }

    public int Found => Matches.Count(columns => columns.Length > 0);

    public bool IsComplete => Found == Matches.Length;

    /// <summary>Looks for each field by its own name and its aliases.</summary>
    public HeaderCandidate ByNames(Field[] fields) => this with
    {
        Matches = Array.ConvertAll(fields, field => Headings.ColumnsOf(field, Names)),
    };

    /// <summary>Looks for one more field, among the columns that are still free.</summary>
    public HeaderCandidate Including(Field field) => this with
    {
        Matches = [.. Matches, [.. Headings.ColumnsOf(field, Names).Except(Matches.SelectMany(columns => columns))]],
    };

    /// <summary>Looks for the positions, which are the first fields, among any headings that come in pairs.</summary>
    public HeaderCandidate ByPairs(Field[] fields)
    {
        int[][] matches = ByNames(fields).Matches;
        void Assign(int field, List<PositionColumns> pairs) => (matches[field], matches[field + 1]) =
            ([.. pairs.Select(pair => pair.Latitude).Distinct()], [.. pairs.Select(pair => pair.Longitude).Distinct()]);

        List<PositionColumns> all = PositionColumns.In(Names);
        if (fields is not [_, _, { Quantity: Quantity.Latitude }, ..])
        {
            Assign(0, PositionColumns.One(all, fields[0].IsStart));
            return this with { Matches = matches };
        }

        (List<PositionColumns> starts, List<PositionColumns> ends, bool isGuess) = PositionColumns.Two(all);
        Assign(0, starts);
        Assign(2, ends);
        return this with { Matches = matches, IsGuess = isGuess };
    }
}
