using GeoGen.Model;
using static GeoGen.Generator.Emit.Literals;

namespace GeoGen.Generator.Emit;

/// <summary>Writes one ellipsoid: its member of <c>Ellipsoids</c>, and the struct that holds its tables.</summary>
internal static class EllipsoidEmitter
{
    public static string Emit(EllipsoidDefinition definition, EmitTarget target, CancellationToken cancellation)
    {
        var tables = new EllipsoidTables(definition, cancellation);
        string name = Comment(definition.Name);
        SourceWriter source = StructEmitter.Begin(target, [$"<summary>{name}: {definition.Figures}.</summary>"], cancellation);
        source.Line($"/// <summary>The tables of {name}. Read them through the methods in the namespace GeoGen.</summary>");
        source.OpenStruct(target, "global::GeoGen.IEllipsoid" + PrintedEmitter.Interfaces(definition.Printed), definition.Name);
        source.Property("double", "SemiMajorAxis", Number(definition.SemiMajorAxis));
        source.Property("double", "SemiMinorAxis", Number(tables.Shape.SemiMinorAxis.High));
        source.Property("double", "Flattening", Number(definition.Flattening));
        source.Property("double", "MaxLookupError", Number(tables.MaxLookupError));
        source.NameAsText();
        SeriesEmitter.Emit(source, tables);
        LookupEmitter.Emit(source, tables.Lookups);
        PrintedEmitter.Emit(source, definition.Printed, tables.Shape);
        return source.End();
    }
}
