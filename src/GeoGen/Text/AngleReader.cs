namespace GeoGen.Text;

/// <summary>Reads one angle. Each method returns a fault, or null.</summary>
internal static class AngleReader
{
    public static string? Read(ReadOnlySpan<char> text, AngleKind kind, out double degrees)
    {
        degrees = 0;
        Span<Token> tokens = stackalloc Token[Scanner.MostTokens];
        AngleKind written = AngleKind.Plain;
        string? fault = Scanner.Scan(text, ref tokens) ?? Read(tokens, out degrees, out written);
        return fault is not null || written == AngleKind.Plain || written == kind ? fault : kind switch
        {
            AngleKind.Latitude => Faults.NotLatitude,
            AngleKind.Longitude => Faults.NotLongitude,
            _ => Faults.NotPlain,
        };
    }

    /// <summary>Reads an angle of any kind, and tells which kind its hemisphere letter makes it.</summary>
    public static string? Read(ReadOnlySpan<Token> tokens, out double degrees, out AngleKind kind)
    {
        Symbol? hemisphere = null;
        if (tokens is [{ IsHemisphere: true } before, ..])
        {
            hemisphere = before.Symbol;
            tokens = tokens[1..];
        }
        else if (tokens is [.., { IsHemisphere: true } after])
        {
            hemisphere = after.Symbol;
            tokens = tokens[..^1];
        }

        kind = hemisphere is null ? AngleKind.Plain : hemisphere is Symbol.North or Symbol.South ? AngleKind.Latitude : AngleKind.Longitude;

        // As in NMEA and in flight plans, where 0030N is half a degree.
        if (hemisphere is not null && tokens is [{ WholeDigits: > 3 }])
        {
            degrees = 0;
            return Faults.RunTogether;
        }

        if (Magnitude(tokens, hemisphere is not null, out degrees) is string fault)
        {
            return fault;
        }

        int sign = tokens[0].Sign;
        bool southOrWest = hemisphere is Symbol.South or Symbol.West;
        degrees = sign < 0 || southOrWest ? -degrees : degrees;
        return (sign < 0 && hemisphere is not null) || (sign > 0 && southOrWest) ? Faults.SignAndHemisphere : null;
    }

    private static string? Magnitude(ReadOnlySpan<Token> tokens, bool hasHemisphere, out double degrees)
    {
        degrees = 0;

        // Summed in the smallest unit written, so that the whole parts are exact and one division rounds.
        double sum = 0;
        int place = -1;
        bool wholeSoFar = true;
        for (int at = 0; at < tokens.Length; at++)
        {
            Token number = tokens[at];
            if (!number.IsNumber)
            {
                return number.IsHemisphere ? Faults.TwoHemispheres : number.IsSeparator ? Faults.Comma : Faults.Unknown;
            }

            Token next = at + 1 < tokens.Length ? tokens[at + 1] : default;
            int nextPlace = next.IsMark ? next.Symbol - Symbol.Degrees : place + 1;
            if ((place < 0 ? null : FaultOfLaterPart(number, place, nextPlace, wholeSoFar)) is string fault)
            {
                return fault;
            }

            if (next.Symbol == Symbol.Dash && !hasHemisphere)
            {
                return Faults.DashWithoutHemisphere;
            }

            sum = sum * UnitsPerUnit(nextPlace - place) + number.Magnitude;
            (place, wholeSoFar) = (nextPlace, number.IsWhole);
            at += next.IsMark || (next.IsJoint && at + 2 < tokens.Length) ? 1 : 0;
        }

        degrees = sum / UnitsPerUnit(place);
        return place < 0 ? Faults.Empty : null;
    }

    private static string? FaultOfLaterPart(Token number, int lastPlace, int place, bool lastWasWhole) =>
        place <= lastPlace ? Faults.OutOfOrder
        : place > 2 ? Faults.TooManyParts
        : number.Sign != 0 ? Faults.InnerSign
        : !lastWasWhole ? Faults.InnerFraction
        : number.Magnitude < 60 ? null : Faults.Sixty;

    private static int UnitsPerUnit(int placesApart) => placesApart switch { 0 => 1, 1 => 60, _ => 3600 };
}
