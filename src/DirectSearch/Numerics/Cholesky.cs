namespace DirectSearch.Numerics;

/// <summary>The factorization A = UᵀU of a positive definite matrix, in place, a few rows at a time.</summary>
/// <param name="capacity">The largest order.</param>
internal sealed class Cholesky(int capacity)
{
    /// <summary>The share of a diagonal element below which a pivot is only rounding.</summary>
    private const double LeastPivot = 1e-14;

    private readonly Vec diagonal = new(capacity), inverseDiagonal = new(capacity);
    private int order;

    /// <summary>The caller writes the upper triangle of A here, and finds that of U.</summary>
    public Matrix Upper { get; } = new(capacity, capacity);

    /// <summary>Factorizes so many rows. One that depends on the earlier is left out of all solutions.</summary>
    public void Factorize(int rows)
    {
        order = rows;
        for (int i = 0; i < order; i++)
            diagonal[i] = Upper[i][i];

        for (int first = 0; first < order; first += Matrix.TileHeight)
        {
            // Uᵢ = (Aᵢ − Σ Uₖᵢ·Uₖ)/Uᵢᵢ, over the k of earlier tiles, and then those of this one.
            Upper.Eliminate(first, order);
            for (int i = first; i < Math.Min(first + Matrix.TileHeight, order); i++)
            {
                var row = Upper[i];
                for (int k = first; k < i; k++)
                    row.AddScaled(-Upper[k][i], Upper[k], first);
                inverseDiagonal[i] = InverseRoot(row[i], diagonal[i]);
                row.Scale(inverseDiagonal[i], first);
            }
        }
    }

    /// <summary>Adds a row and a column to A, in O(order²).</summary>
    /// <param name="column">The new column, down to the diagonal. It becomes that of U, above the diagonal.</param>
    /// <returns>The inverse of U's new diagonal element, or 0 if the row is left out.</returns>
    public double Append(Vec column)
    {
        double corner = column[order];
        SolveLower(column);
        for (int k = 0; k < order; k++)
            Upper[k][order] = column[k];
        return inverseDiagonal[order++] = InverseRoot(corner - column.Dot(column), corner);
    }

    /// <summary>x ← U⁻ᵀ·x, for an x as long as a row.</summary>
    public void SolveLower(Vec x)
    {
        for (int first = 0; first < order; first += Matrix.TileHeight)
        {
            int end = Math.Min(first + Matrix.TileHeight, order);
            for (int i = first; i < end; i++)
            {
                double rest = x[i];
                for (int k = first; k < i; k++)
                    rest -= Upper[k][i] * x[k];
                x[i] = rest * inverseDiagonal[i];
            }

            for (int i = first; i < end; i++)
                x.AddScaled(-x[i], Upper[i], first + Matrix.TileHeight);
        }

        x.Span[order..].Clear();
    }

    /// <summary>x ← U⁻¹·x, for an x that is zero beyond the order.</summary>
    public void SolveUpper(Vec x)
    {
        for (int i = order - 1; i >= 0; i--)
        {
            int end = (i / Matrix.TileHeight + 1) * Matrix.TileHeight;
            double rest = x[i] - Upper[i].Dot(x, end);
            for (int k = end - 1; k > i; k--)
                rest -= Upper[i][k] * x[k];
            x[i] = rest * inverseDiagonal[i];
        }
    }

    /// <summary>X ← A⁻¹·X, for a matrix given as its rows.</summary>
    public void Solve(Vec[] x)
    {
        for (int i = 0; i < order; i++)
        {
            for (int k = 0; k < i; k++)
                x[i].AddScaled(-Upper[k][i], x[k]);
            x[i].Scale(inverseDiagonal[i]);
        }

        for (int i = order - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < order; k++)
                x[i].AddScaled(-Upper[i][k], x[k]);
            x[i].Scale(inverseDiagonal[i]);
        }
    }

    private static double InverseRoot(double pivot, double corner) =>
        pivot > LeastPivot * corner ? 1 / Math.Sqrt(pivot) : 0;
}
