namespace GeoGen.Model.Arithmetic;

/// <summary>The least-squares solution of more linear equations than unknowns, and the most by which it misses one of them.</summary>
public sealed record LinearFit(double[] Unknowns, double LargestMiss)
{
    /// <summary>
    /// By the modified Gram-Schmidt process, which is stable when the right side goes through it as a last column (Björck, 1967).
    /// </summary>
    /// <param name="equations">In each, the factors of the unknowns and then the right side.</param>
    public static LinearFit Solve(IReadOnlyList<double[]> equations)
    {
        int count = equations[0].Length - 1;
        double[][] columns = Transposed(equations);
        double[,] shares = new double[count, count + 1];
        for (int i = 0; i < count; i++)
        {
            double square = Dot(columns[i], columns[i]);
            for (int later = i + 1; later <= count; later++)
            {
                shares[i, later] = Dot(columns[i], columns[later]) / square;
                Subtract(columns[later], shares[i, later], columns[i]);
            }
        }

        double[] unknowns = new double[count];
        for (int i = count - 1; i >= 0; i--)
        {
            unknowns[i] = shares[i, count];
            for (int later = i + 1; later < count; later++)
            {
                unknowns[i] -= shares[i, later] * unknowns[later];
            }
        }

        // What is left of the right side is each equation's miss.
        return new(unknowns, columns[count].Max(Math.Abs));
    }

    private static double[][] Transposed(IReadOnlyList<double[]> rows)
    {
        double[][] columns = new double[rows[0].Length][];
        for (int column = 0; column < columns.Length; column++)
        {
            columns[column] = new double[rows.Count];
            for (int row = 0; row < rows.Count; row++)
            {
                columns[column][row] = rows[row][column];
            }
        }

        return columns;
    }

    private static double Dot(double[] x, double[] y)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    private static void Subtract(double[] target, double factor, double[] source)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] -= factor * source[i];
        }
    }
}
