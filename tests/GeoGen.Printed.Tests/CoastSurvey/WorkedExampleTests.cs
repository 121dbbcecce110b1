using static GeoGen.Printed.Tests.FormLines;

namespace GeoGen.Printed.Tests.CoastSurvey;

/// <summary>The figures of Special Publications 200 and 8. Where the page is illegible, the entry is worked at 25 digits.</summary>
public class WorkedExampleTests
{
    private static readonly GeoPoint Nebo = new(Dms(39, 48, 38.316), -Dms(111, 45, 56.235));
    private static readonly GeoPoint Tushar = new(Dms(38, 25, 9.787), -Dms(112, 24, 42.124));
    private static readonly GeoPoint WheelerPeak = new(Dms(38, 59, 9.158), -Dms(114, 18, 46.847));
    private static readonly Course NeboToTushar = new(Math.Pow(10, 5.21551659), Dms(20, 5, 36.08) - 180, Dms(199, 41, 8.61));
    private static readonly TriangleAngles WheelerAngles = new(Dms(43, 40, 37.34), Dms(48, 4, 5.50), Dms(88, 16, 30.91));

    private static StationWorksheet Wheeler => Ellipsoids.Hayford.Sp200().FixStation(Nebo, Tushar, NeboToTushar, WheelerAngles);

    private static StationWorksheet Parson => Ellipsoids.Hayford.Sp200().FixStation(
        new(Dms(40, 35, 18.742), -Dms(73, 36, 33.964)),
        new(Dms(40, 37, 20.508), -Dms(73, 38, 27.006)),
        new(Math.Pow(10, 3.662881), Dms(144, 43, 42.5) - 180, Dms(324, 42, 28.9)),
        new(Dms(103, 12, 18.8), Dms(23, 51, 16.1), Dms(52, 56, 25.1)),
        SurveyOrder.Third);

    [Fact]
    public void The_triangle_of_Wheeler_Peak_matches_SP200_in_every_digit() => AssertMatch(Wheeler.Triangle, """
        excess ε | 73.75 | 0; misclosure | 0.00 | 0
        plane angle 1 | 43 40 12.76 | 0; plane angle 2 | 48 03 40.92 | 0; plane angle 3 | 88 16 06.32 | 0
        log s₂₃ | 5.21551659 | 0; colog sin 1 | 0.16083227 | 0; log sin 2 | 9.87149183 | 0; log sin 3 | 9.99980164 | 0
        log s₁₃ | 5.24784069 | 0; log s₁₂ | 5.37615050 | 0
        """);

    [Fact]
    public void The_triangle_of_Wheeler_Peak_matches_SP8() =>
        AssertMatch(Ellipsoids.Clarke.Sp8().FixStation(Nebo, Tushar, NeboToTushar, WheelerAngles).Triangle, """
            excess ε | 73.76 | 0; plane angle 1 | 43 40 12.75 | 0; plane angle 2 | 48 03 40.91 | 0
            log sin 2 | 9.8714918; log sin 3 | 9.9998016; log s₁₃ | 5.2478407; log s₁₂ | 5.3761505
            """);

    // log Δλ is illegible here. It is taken from Form 662, which prints it for the same line.
    [Fact]
    public void Mt_Nebo_to_Wheeler_Peak_matches_line_by_line() => AssertMatch(Wheeler.From2, """
        λ (west) | 111 45 56.235 | 0; α (from south) | 68 09 41.58 | 0; log s | 5.37615050
        log cos α | 9.57053225; log B | 8.51084597; log h | 3.45752871
        log s² | 10.752301; log sin²α | 9.935317; log C | 1.325403; log k | 2.013021
        log (δφ)² | 6.94521; log D | 2.38221; log (3) | 9.32742
        log s² sin²α | 10.68762; log E | 6.10035; log (4) | 0.24550n
        (1) h | 2867.6670; (2) k | 103.0436; (1) + (2) | 2970.7105; (3) (δφ)² D | 0.2125; (4) −h s² sin²α E | -1.7599
        (5) −½ s² k E | -0.0366; (6) 3/2 s² cos²α k E | 0.0152; (7) ½ s² cos²α sec²φ A′² k arc²1″ | 0.0167; −Δφ | 2969.1584
        log A′ | 8.50913563; log sec φ′ | 0.10941074; c(s) | 10025; c(Δλ) − c(s) | 4284; log Δλ | 3.96239832 | 0; Δλ | 9170.612 | 0
        a = Δλ sin φm sec ½Δφ | 5820.803; b = (Δλ)³ F | 0.573; Δα | -1 37 01.37
        φ′ | 38 59 09.158 | 0; λ′ (west) | 114 18 46.847 | 0; α′ (from south) | 246 32 40.21
        """);

    // Term (2) is illegible. It is the number of the printed log k, which is a unit under the unrounded one.
    [Fact]
    public void Tushar_to_Wheeler_Peak_matches_line_by_line() => AssertMatch(Wheeler.From3, """
        α (from south) | 111 24 37.70 | 0; log s | 5.24784069
        log cos α | 9.56234873n; log B | 8.51095034; log h | 3.32113977n
        log s² | 10.495681; log sin²α | 9.937889; log C | 1.303995 | 0; log k | 1.737565 | 0
        log (δφ)² | 6.61903; log D | 2.37775; log (3) | 8.99678
        log s² sin²α | 10.43357; log E | 6.07177; log (4) | 9.82648
        (1) h | -2094.7865; (2) k | 54.6468 | 0; (1) + (2) | -2040.1397 | 0; (3) (δφ)² D | 0.0993; (4) −h s² sin²α E | 0.6706
        (5) −½ s² k E | -0.0101; (6) 3/2 s² cos²α k E | 0.0040; (7) ½ s² cos²α sec²φ A′² k arc²1″ | 0.0046; −Δφ | -2039.371
        log A′ | 8.50913563; log sec φ′ | 0.10941074; c(s) | 5552; c(Δλ) − c(s) | 2419; log Δλ | 3.83535585; Δλ | 6844.7227
        a = Δλ sin φm sec ½Δφ | 4279.910; b = (Δλ)³ F | 0.239; Δα | -1 11 20.15
        φ′ | 38 59 09.158 | 0; λ′ (west) | 114 18 46.847 | 0; α′ (from south) | 290 13 17.55
        """);

    [Fact]
    public void Both_halves_agree_on_Wheeler_Peak()
    {
        Assert.True(Wheeler.Closes);
        Assert.Equal(WheelerPeak.Latitude, Wheeler.Result.Latitude, 1e-12);
        Assert.Equal(WheelerPeak.Longitude, Wheeler.Result.Longitude, 1e-12);
    }

    [Fact]
    public void The_triangle_of_Parson_has_no_excess() => AssertMatch(Parson.Triangle, """
        excess ε | 0.0 | 0; log s₂₃ | 3.662881; colog sin 1 | 0.011638; log sin 2 | 9.606827; log sin 3 | 9.902007
        log s₁₃ | 3.281346; log s₁₂ | 3.576526
        """);

    [Fact]
    public void Outer_to_Parson_matches_line_by_line() => AssertMatch(Parson.From2, """
        α (from south) | 168 34 58.6 | 0; log cos α | 9.991320n; log B | 8.510787; log h | 2.078633n; (1) h | -119.8486
        log s² | 7.15305; log sin²α | 8.59311; log C | 1.33728; log k | 7.08344; (2) k | 0.0012
        log h² | 4.1573; log D | 2.3842; log (3) | 6.5415; (3) h² D | 0.0003; −Δφ | -119.847
        log sin α | 9.296554; log A′ | 8.509094; log sec φ′ | 0.119745; log Δλ | 1.501919; Δλ | 31.763
        log sin φm | 9.813476; log Δα | 1.315395; −Δα | 20.67
        φ′ | 40 37 18.589 | 0; λ′ (west) | 73 37 05.727 | 0; α′ (from south) | 348 34 37.9 | 0
        """);

    [Fact]
    public void Hard_to_Parson_matches_line_by_line() => AssertMatch(Parson.From3, """
        α (from south) | 271 46 03.8 | 0; log cos α | 8.489222; log B | 8.510785; log h | 0.281353; (1) h | 1.9114
        log s² | 6.56269; log sin²α | 9.99959; log C | 1.33780; log k | 7.90008; (2) k | 0.0079
        log h² | 0.5627; log D | 2.3843; log (3) | 2.9470; (3) h² D | 0.0000; −Δφ | 1.919
        log sin α | 9.999793n; log A′ | 8.509094; log sec φ′ | 0.119745; log Δλ | 1.909979n; Δλ | -81.279
        log sin φm | 9.813626; log Δα | 1.723605n; −Δα | -52.92
        φ′ | 40 37 18.589 | 0; λ′ (west) | 73 37 05.727 | 0; α′ (from south) | 91 46 56.7 | 0
        """);

    [Fact]
    public void Form_662_matches_line_by_line() => AssertMatch(Ellipsoids.Hayford.Sp200().Inverse(Nebo, WheelerPeak), """
        Δφ | -2969.158 | 0; Δλ | 9170.612 | 0; φm | 39 23 53.737 | 0
        log Δφ | 3.47263330n; c(Δφ) | 375; log Δφ₁ | 3.47262955n; log cos ½Δλ | 9.99989268; colog B | 1.48912298; log Y | 4.96164521
        log Δλ | 3.96239832; c(Δλ) | 3577; log Δλ₁ | 3.96236255; log cos φm | 9.88804061; colog A′ | 1.49087469; log X | 5.34127785
        log tan θ | 0.37963264; θ = α + ½Δα | 67 21 10.88; log sin θ | 9.96515220; log cos θ | 9.58551958
        log X − log sin θ | 5.37612565; log Y − log cos θ | 5.37612565; log s₁ | 5.37612565; c(s₁) | 2506; log s | 5.37615071; s | 237766.52
        log sin φm | 9.80257333; log sec ½Δφ | 0.00001125; log a | 3.76498290; 3 log Δλ | 11.8872; log F | 7.8706; log b | 9.7578
        a = Δλ sin φm sec ½Δφ | 5820.803; b = (Δλ)³ F | 0.573; −Δα | 5821.376; −½Δα | 0 48 30.69
        α (from south) | 68 09 41.57; α′ (from south) | 246 32 40.20
        """);

    [Fact]
    public void Peterson_to_Spencer_in_SP8_comes_back_by_the_inverse()
    {
        CoastSurveyBook book = Ellipsoids.Clarke.Sp8();
        GeoPoint peterson = new(Dms(44, 30, 38.293), -Dms(122, 58, 5.537));
        DirectWorksheet direct = book.Direct(peterson, Dms(9, 50, 19.68) - 180, Math.Pow(10, 4.7740507));
        AssertMatch(direct, "φ′ | 43 59 00.714; λ′ (west) | 123 05 41.248; α′ (from south) | 189 45 01.70");

        InverseWorksheet inverse = book.Inverse(direct.Result.Point, peterson);
        Assert.InRange(inverse.MeanAzimuth, 180, 270);
        AssertMatch(inverse, "log s | 4.7740507; α′ (from south) | 9 50 19.7");
    }

    [Fact]
    public void A_result_has_east_longitudes_and_forward_azimuths_from_north()
    {
        Arrival arrival = Wheeler.From2.Result;
        Course course = Ellipsoids.Hayford.Sp200().Inverse(Nebo, WheelerPeak).Result;
        Assert.Equal(WheelerPeak.Longitude, arrival.Point.Longitude, 1e-12);
        Assert.Equal(-Dms(113, 27, 19.80), arrival.Azimuth, Dms(0, 0, 0.011));
        Assert.Equal(-Dms(111, 50, 18.43), course.StartAzimuth, Dms(0, 0, 0.011));
        Assert.Equal(-Dms(113, 27, 19.80), course.EndAzimuth, Dms(0, 0, 0.011));
    }
}
