#if !NET9_0_OR_GREATER
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen;

/// <summary>
/// The operations that later runtimes have under these names.
/// On .NET 8 the vectors' plain Min and Max, and a cast, are the processor's own.
/// </summary>
internal static class NativeArithmetic
{
    extension(Vector128)
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector128<double> MultiplyAddEstimate(Vector128<double> x, Vector128<double> y, Vector128<double> z) =>
            Fma.IsSupported ? Fma.MultiplyAdd(x, y, z) : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.FusedMultiplyAdd(z, x, y) : x * y + z;

        [MethodImpl(AggressiveInlining)]
        public static Vector128<double> MinNative(Vector128<double> x, Vector128<double> y) => Vector128.Min(x, y);

        [MethodImpl(AggressiveInlining)]
        public static Vector128<double> MaxNative(Vector128<double> x, Vector128<double> y) => Vector128.Max(x, y);
    }

    extension(Vector256)
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector256<double> MultiplyAddEstimate(Vector256<double> x, Vector256<double> y, Vector256<double> z) =>
            Fma.IsSupported ? Fma.MultiplyAdd(x, y, z) : x * y + z;

        [MethodImpl(AggressiveInlining)]
        public static Vector256<double> MinNative(Vector256<double> x, Vector256<double> y) => Vector256.Min(x, y);

        [MethodImpl(AggressiveInlining)]
        public static Vector256<double> MaxNative(Vector256<double> x, Vector256<double> y) => Vector256.Max(x, y);
    }

    extension(Vector512)
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> MultiplyAddEstimate(Vector512<double> x, Vector512<double> y, Vector512<double> z) =>
            Avx512F.FusedMultiplyAdd(x, y, z);

        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> MinNative(Vector512<double> x, Vector512<double> y) => Vector512.Min(x, y);

        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> MaxNative(Vector512<double> x, Vector512<double> y) => Vector512.Max(x, y);
    }

    extension(double)
    {
        [MethodImpl(AggressiveInlining)]
        public static double MinNative(double x, double y) => x < y ? x : y;

        [MethodImpl(AggressiveInlining)]
        public static double MaxNative(double x, double y) => x > y ? x : y;

        [MethodImpl(AggressiveInlining)]
        public static T ConvertToIntegerNative<T>(double value)
            where T : System.Numerics.IBinaryInteger<T> => T.CreateTruncating((int)value);
    }
}
#endif
