namespace DirectSearch.Numerics;

/// <summary>The factorization A = L·Lᵀ of a positive definite matrix, built one row at a time.</summary>
/// <param name="capacity">The largest order, and the length of every vector that is passed in.</param>
internal sealed class Cholesky(int capacity)
{
    /// <summary>The share of a diagonal element below which a pivot is only rounding.</summary>
    private const double LeastPivot = 1e-14;

    private readonly Vec[] rows = Vec.Rows(capacity, capacity);
    private readonly Vec inverseDiagonal = new(capacity);

    public int Order { get; private set; }

    public void Clear() => Order = 0;

    /// <summary>Lᵢⱼ, for j ≤ i.</summary>
    public double Factor(int i, int j) => i == j ? 1 / inverseDiagonal[i] : rows[i][j];

    /// <summary>
    /// Takes the next row of A, up to its diagonal. A row that depends on the earlier ones is left out of all
    /// solutions.
    /// </summary>
    public void Append(Vec row)
    {
        var factor = rows[Order];
        factor.Set(row);
        SolveLower(factor);
        double pivot = row[Order] - factor.Dot(factor, Order);
        inverseDiagonal[Order] = pivot > LeastPivot * row[Order] ? 1 / Math.Sqrt(pivot) : 0;
        Order++;
    }

    /// <summary>x ← L⁻¹·x</summary>
    public void SolveLower(Vec x)
    {
        for (int i = 0; i < Order; i++)
            x[i] = (x[i] - rows[i].Dot(x, i)) * inverseDiagonal[i];
    }

    /// <summary>x ← L⁻ᵀ·x</summary>
    public void SolveUpper(Vec x)
    {
        for (int i = Order - 1; i >= 0; i--)
        {
            double solved = x[i] *= inverseDiagonal[i];
            var row = rows[i];
            for (int j = 0; j < i; j++)
                x[j] -= solved * row[j];
        }
    }

    /// <summary>X ← A⁻¹·X, for a matrix given as its rows.</summary>
    public void Solve(Vec[] x)
    {
        for (int i = 0; i < Order; i++)
        {
            for (int j = 0; j < i; j++)
                x[i].AddScaled(-rows[i][j], x[j]);
            x[i].Scale(inverseDiagonal[i]);
        }

        for (int i = Order - 1; i >= 0; i--)
        {
            x[i].Scale(inverseDiagonal[i]);
            for (int j = 0; j < i; j++)
                x[j].AddScaled(-rows[i][j], x[i]);
        }
    }
}
