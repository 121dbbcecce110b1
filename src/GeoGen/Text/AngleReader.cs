namespace GeoGen.Text;

/// <summary>Reads one angle. Each method returns a fault, or null.</summary>
internal static class AngleReader
{
    public static string? Read(ReadOnlySpan<char> text, AngleKind kind, out double degrees)
    {
        degrees = 0;
        Span<char> buffer = Invisible.AreIn(text) ? stackalloc char[Invisible.Room] : default;
        Span<Token> tokens = stackalloc Token[Scanner.MostTokens];
        string? fault = Scanner.Scan(Invisible.Remove(text, buffer), ref tokens) ?? Read(tokens, kind, out degrees);
        return fault is not null || KindOf(tokens) == AngleKind.Plain || KindOf(tokens) == kind ? fault : kind switch
        {
            AngleKind.Latitude => Faults.NotLatitude,
            AngleKind.Longitude => Faults.NotLongitude,
            _ => Faults.NotPlain,
        };
    }

    /// <summary>Reads an angle with any hemisphere letter. The caller checks that <see cref="KindOf"/> it is the one expected.</summary>
    public static string? Read(ReadOnlySpan<Token> angle, AngleKind expected, out double degrees)
    {
        Symbol? hemisphere = HemisphereOf(angle);
        ReadOnlySpan<Token> parts = WithoutLetter(angle);
        string? fault = IsReadByWidths(angle)
            ? RunTogether.Magnitude(parts[0], KindOf(angle), out degrees)
            : Magnitude(parts, hemisphere is not null, out degrees);
        if (fault is not null)
        {
            return fault;
        }

        if (angle is [Token number] && RunTogether.IsEvident(number, expected))
        {
            return Faults.RunTogether;
        }

        int sign = parts[0].Sign;
        bool southOrWest = hemisphere is Symbol.South or Symbol.West;
        degrees = sign < 0 || southOrWest ? -degrees : degrees;
        return (sign < 0 && hemisphere is not null) || (sign > 0 && southOrWest) ? Faults.SignAndHemisphere : null;
    }

    /// <summary>The kind that an angle's hemisphere letter makes it.</summary>
    public static AngleKind KindOf(ReadOnlySpan<Token> angle) => HemisphereOf(angle) switch
    {
        null => AngleKind.Plain,
        Symbol.North or Symbol.South => AngleKind.Latitude,
        _ => AngleKind.Longitude,
    };

    public static ReadOnlySpan<Token> WithoutLetter(ReadOnlySpan<Token> angle) => angle switch
    {
        [{ IsHemisphere: true }, .. var rest] => rest,
        [.. var rest, { IsHemisphere: true }] => rest,
        _ => angle,
    };

    /// <summary>As in NMEA and in flight plans, where 0030N is half a degree.</summary>
    public static bool IsReadByWidths(ReadOnlySpan<Token> angle) => angle.Length == 2 && WithoutLetter(angle) is [{ IsWide: true }];

    private static Symbol? HemisphereOf(ReadOnlySpan<Token> angle) => angle switch
    {
        [{ IsHemisphere: true } before, ..] => before.Symbol,
        [.., { IsHemisphere: true } after] => after.Symbol,
        _ => null,
    };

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

            // Another program may have rounded 59.996 up without carrying. A bare 60 after a colon or a space is more likely a slip.
            bool mayBeSixty = !number.IsWhole || (nextPlace == 2 && (next.IsMark || hasHemisphere));
            if ((place < 0 ? null : FaultOfLaterPart(number, place, nextPlace, wholeSoFar, mayBeSixty)) is string fault)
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

    private static string? FaultOfLaterPart(Token number, int lastPlace, int place, bool lastWasWhole, bool mayBeSixty) =>
        place <= lastPlace ? Faults.OutOfOrder
        : place > 2 ? Faults.TooManyParts
        : number.Sign != 0 ? Faults.InnerSign
        : !lastWasWhole ? Faults.InnerFraction
        : number.Magnitude < 60 || (number.Magnitude == 60 && mayBeSixty) ? null : Faults.Sixty;

    private static int UnitsPerUnit(int placesApart) => placesApart switch { 0 => 1, 1 => 60, _ => 3600 };
}
