#:property PublishAot=false

// Fails if any instruction set named in the arguments is in use. The runtime ignores a switch that it does not know.
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

var inUse = new Dictionary<string, bool>
{
    ["Vector128"] = Vector128.IsHardwareAccelerated,
    ["Vector256"] = Vector256.IsHardwareAccelerated,
    ["Vector512"] = Vector512.IsHardwareAccelerated,
    ["Avx2"] = Avx2.IsSupported,
    ["Avx512"] = Avx512F.IsSupported,
    ["Fma"] = Fma.IsSupported,
};

Console.WriteLine($"In use: {string.Join(' ', inUse.Keys.Where(name => inUse[name]).DefaultIfEmpty("none"))}");
return args.Count(name => inUse[name]);
