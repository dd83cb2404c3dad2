namespace DirectSearch.Numerics;

/// <summary>
/// The eigenvalues and eigenvectors of a symmetric matrix, by Householder's reduction and implicit QR steps (Golub and
/// Van Loan, Matrix Computations, section 8.3). It allocates nothing, and its results have the same bits on any
/// hardware.
/// </summary>
internal sealed class Eigensystem(int n)
{
    /// <summary>An element this small, in a matrix whose largest is 1, is only rounding.</summary>
    private const double Negligible = 1e-16;

    /// <summary>Two or three are the rule. The limit is for a matrix that is not finite.</summary>
    private const int MostStepsPerValue = 30;

    private readonly Vec offDiagonal = new(n), mirror = new(n), image = new(n);

    /// <summary>The eigenvalues, in no particular order.</summary>
    public Vec Values { get; } = new(n);

    /// <summary>The eigenvector of each value. They are orthonormal.</summary>
    public Vec[] Vectors { get; } = Vec.Rows(n, n);

    /// <param name="matrix">The rows of a symmetric matrix. They are overwritten.</param>
    public void Decompose(Vec[] matrix)
    {
        double unit = 1e-300;
        foreach (var row in matrix)
            unit = Math.Max(unit, row.MaxNorm());
        for (int i = 0; i < n; i++)
        {
            matrix[i].Scale(1 / unit);
            Vectors[i].SetAxis(i, 1);
        }

        Tridiagonalize(matrix);
        for (int last = n - 1; last > 0; last--)
        {
            for (int step = 0; step < MostStepsPerValue && IsCoupled(last - 1); step++)
            {
                int first = last - 1;
                while (first > 0 && IsCoupled(first - 1))
                    first--;
                ChaseBulge(first, last);
            }
        }

        Values.Scale(unit);
    }

    private bool IsCoupled(int i) => Math.Abs(offDiagonal[i]) > Negligible;

    private void Tridiagonalize(Vec[] a)
    {
        for (int k = 0; k < n; k++)
        {
            Values[k] = a[k][k];
            mirror.Set(a[k]);
            mirror.Span[..(k + 1)].Clear();
            double length = offDiagonal[k] = mirror.Norm();
            if (length <= Negligible)
                continue;

            // The reflection I − v·vᵀ, with ‖v‖² = 2, leaves one element of this row beyond the diagonal.
            offDiagonal[k] = -Math.CopySign(length, mirror[k + 1]);
            mirror[k + 1] -= offDiagonal[k];
            mirror.Scale(1 / Math.Sqrt(length * Math.Abs(mirror[k + 1])));
            Reflect(a, k + 1);
        }
    }

    private void Reflect(Vec[] a, int first)
    {
        // A ← A − v·wᵀ − w·vᵀ, where w = A·v − ½(vᵀA·v)·v
        image.SetCombination(a.AsSpan(first), mirror.Span[first..]);
        image.AddScaled(-0.5 * image.Dot(mirror), mirror);
        for (int i = first; i < n; i++)
        {
            a[i].AddScaled(-mirror[i], image);
            a[i].AddScaled(-image[i], mirror);
        }

        image.SetCombination(Vectors.AsSpan(first), mirror.Span[first..]);
        for (int i = first; i < n; i++)
            Vectors[i].AddScaled(-mirror[i], image);
    }

    /// <summary>One QR step on a block of the tridiagonal matrix, with Wilkinson's shift.</summary>
    private void ChaseBulge(int first, int last)
    {
        Vec d = Values, e = offDiagonal;
        double half = (d[last - 1] - d[last]) / 2, square = e[last - 1] * e[last - 1];
        double shift = d[last] - square / (half + Math.CopySign(Math.Sqrt(half * half + square), half));
        double x = d[first] - shift, bulge = e[first];
        for (int k = first; k < last; k++)
        {
            double r = Math.Sqrt(x * x + bulge * bulge);
            var (c, s) = r > 0 ? (x / r, -bulge / r) : (1, 0);
            if (k > first)
                e[k - 1] = r;

            double t = s * (d[k] - d[k + 1]) + 2 * c * e[k];
            (d[k], d[k + 1]) = (d[k] - s * t, d[k + 1] + s * t);
            x = e[k] = c * t - e[k];
            bulge = -s * e[k + 1];
            e[k + 1] *= k + 1 < last ? c : 1;
            Vectors[k].RotateWith(Vectors[k + 1], c, s);
        }
    }
}
