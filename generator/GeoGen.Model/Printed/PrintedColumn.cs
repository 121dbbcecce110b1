using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Printed;

/// <summary>How a book writes the cells of a column.</summary>
public enum Notation
{
    /// <summary>A decimal number.</summary>
    Plain,

    /// <summary>A common logarithm. The cell holds the true one; a negative one is written with tens added.</summary>
    Logarithm,

    /// <summary>An angle. The cell holds whole minutes, and is written <c>D MM</c>.</summary>
    DegreesMinutes,
}

/// <summary>One column of a book's table.</summary>
/// <param name="Name">Its heading in CSV.</param>
/// <param name="Places">The decimal places at an argument, since some books change them down a column.</param>
/// <param name="Formula">The unrounded value at an argument, or null where the cell is empty.</param>
/// <param name="Notation">How the cells are written.</param>
public sealed record PrintedColumn(
    string Name, Func<int, int> Places, Func<int, DoubleDouble?> Formula, Notation Notation = Notation.Plain)
{
    public PrintedColumn(string name, int places, Func<int, DoubleDouble?> formula, Notation notation = Notation.Plain)
        : this(name, _ => places, formula, notation)
    {
    }

    /// <summary>The logarithm of a number's size. Zero has none, and leaves the cell empty.</summary>
    public static PrintedColumn LogarithmOf(string name, Func<int, int> places, Func<int, DoubleDouble?> number) =>
        new(
            name,
            places,
            argument => number(argument) is { High: not 0 } value ? Elementary.Log10(value.Abs()) : (DoubleDouble?)null,
            Notation.Logarithm);

    public PrintedCell? At(int argument) => Formula(argument) is DoubleDouble value ? PrintedCell.Round(value, Places(argument)) : null;
}
