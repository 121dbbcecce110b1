using System.Runtime.Loader;
using GeoGen.Model.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoGen.Generator.Tests.MapGrids;

public class LazyCatalogueTests
{
    /// <summary>Reading is measured by what it allocates, in a copy of the generator that no other test has used.</summary>
    [Fact]
    public void The_catalogue_of_grids_is_not_read_until_a_grid_file_asks()
    {
        long sizeOfCatalogue = new FileInfo(Repository.PathOf("generator/GeoGen.Model/Catalogue/grids/projected.tsv")).Length;
        ISourceGenerator generator = UnusedGenerator();
        CSharpCompilation project = new Project().Compilation();

        long Allocated(TextFile file)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Single(CSharpGeneratorDriver.Create([generator], [file]).RunGenerators(project).GetRunResult().GeneratedTrees);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(TextFile.Named("Earth"));
        long first = Allocated(TextFile.Grid("British")), second = Allocated(TextFile.Grid("British"));

        // The ellipsoid has left the reading to the first grid. In memory, the text takes two bytes for each letter.
        Assert.InRange(first - second, 2 * sizeOfCatalogue, long.MaxValue);
    }

    private static ISourceGenerator UnusedGenerator()
    {
        var context = new AssemblyLoadContext("Unused");
        context.LoadFromAssemblyPath(typeof(FileKind).Assembly.Location);
        Type type = typeof(EllipsoidGenerator), copy = context.LoadFromAssemblyPath(type.Assembly.Location).GetType(type.FullName!)!;
        return ((IIncrementalGenerator)Activator.CreateInstance(copy)!).AsSourceGenerator();
    }
}
