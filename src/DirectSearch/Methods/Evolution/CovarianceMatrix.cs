namespace DirectSearch.Methods.Evolution;

/// <summary>C = B·D²·Bᵀ, or only its diagonal. B and D follow C when <see cref="Decompose"/> is called.</summary>
internal sealed class CovarianceMatrix
{
    /// <summary>The least eigenvalue that can be told from zero, as a share of the greatest.</summary>
    private const double Flattest = 1e-15;

    private readonly Vec[] rows, scratch;
    private readonly Eigensystem? eigensystem;
    private readonly Vec lengths, work;

    public CovarianceMatrix(int n, bool isDiagonal)
    {
        (rows, scratch) = (Vec.Rows(isDiagonal ? 1 : n, n), Vec.Rows(isDiagonal ? 0 : n, n));
        (eigensystem, lengths, work) = (isDiagonal ? null : new Eigensystem(n), new Vec(n), new Vec(n));
        for (int i = 0; i < n; i++)
            rows[isDiagonal ? 0 : i][i] = 1;
        Decompose();
    }

    public double Variance(int i) => rows[eigensystem is null ? 0 : i][i];

    /// <summary>C ← t·C</summary>
    public void Scale(double t)
    {
        foreach (var row in rows)
            row.Scale(t);
    }

    /// <summary>C ← C + t·y·yᵀ</summary>
    public void Add(double t, Vec y)
    {
        if (eigensystem is null)
        {
            work.SetProduct(y, y);
            rows[0].AddScaled(t, work);
            return;
        }

        for (int i = 0; i < rows.Length; i++)
            rows[i].AddScaled(t * y[i], y);
    }

    public void Decompose()
    {
        for (int i = 0; i < scratch.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                scratch[i][j] = scratch[j][i] = rows[i][j];
        }

        eigensystem?.Decompose(scratch);
        var values = eigensystem?.Values ?? rows[0];
        double least = Math.Max(Flattest * values.MaxNorm(), 1e-300);
        for (int i = 0; i < values.Length; i++)
            lengths[i] = Math.Sqrt(Math.Max(values[i], least));
    }

    /// <summary>y ← B·D·z</summary>
    public void Colour(Vec z, Vec y)
    {
        work.SetProduct(z, lengths);
        TurnBack(work, y);
    }

    /// <summary>z ← C^(−½)·y</summary>
    public void Whiten(Vec y, Vec z)
    {
        if (eigensystem is null)
            work.Set(y);
        else
            work.SetImage(eigensystem.Vectors, y);
        work.SetQuotient(work, lengths);
        TurnBack(work, z);
    }

    private void TurnBack(Vec along, Vec target)
    {
        if (eigensystem is null)
            target.Set(along);
        else
            target.SetCombination(eigensystem.Vectors, along.Span);
    }
}
