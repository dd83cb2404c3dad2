namespace DirectSearch.Numerics.Interpolation;

/// <summary>
/// Finds the smallest polynomial that takes given values on a set of points, and is zero at the origin. It is
/// p(z) = Σ λⱼ·k(zⱼ·z/s²), with k the kernel and s the distance of the nth nearest point. Each vector with a number
/// for each point is a <see cref="PointCloud.NewRow"/>.
/// </summary>
internal sealed class Interpolator(PointCloud set, PolynomialKernel kernel)
{
    /// <summary>Added to the diagonal, as a share of it, so that points may coincide.</summary>
    private const double Slack = 1e-13;

    private readonly Cholesky cholesky = new(set.Capacity);
    private readonly Vec squares = set.NewRow(), work = set.NewRow();
    private double inverseSquare;

    /// <summary>A point's distance from the origin, in units of s.</summary>
    public double Distance(int index) => Math.Sqrt(squares[index] * inverseSquare);

    /// <summary>Readies for the points as they are now, of which there is at least one.</summary>
    public void Factorize()
    {
        set.GetSquares(squares);
        work.Set(squares);
        inverseSquare = 1 / Values.Select(work.Span[..set.Count], rank: Math.Min(set.Dimension, set.Count - 1));

        var (gram, points) = (cholesky.Upper, set.Coordinates);
        for (int first = 0; first < set.Count; first += Matrix.TileHeight)
        {
            gram.SetProduct(first, firstColumn: first, points, points, depth: set.Dimension);
            for (int j = first; j < Math.Min(first + Matrix.TileHeight, set.Count); j++)
            {
                kernel.Apply(gram[j], inverseSquare, first);
                gram[j][j] *= 1 + Slack;
            }
        }

        cholesky.Factorize(set.Count);
    }

    /// <summary>Adds a point to the set and to the factorization, and its value to some whitened ones.</summary>
    public void Append(Vec point, double value, Vec whitened)
    {
        int index = set.Count;
        set.Append(point);
        squares[index] = point.Dot(point);
        GetTerms(point, work);
        work[index] *= 1 + Slack;
        double inverse = cholesky.Append(work);
        whitened[index] = (value - work.Dot(whitened)) * inverse;
    }

    /// <summary>The index of the point that is nearest to z.</summary>
    public int Nearest(Vec z)
    {
        set.GetProducts(z, work);
        work.SetStep(squares, -2, work);
        return Values.IndexOfLowest(work.Span[..set.Count]);
    }

    /// <summary>Turns values at the points into coordinates whose length is the size of their polynomial.</summary>
    public void Whiten(Vec values) => cholesky.SolveLower(values);

    /// <summary>Turns such coordinates into the weights λ.</summary>
    public void Solve(Vec whitened) => cholesky.SolveUpper(whitened);

    /// <summary>Turns the values of several functions, in a row for each point, into their weights λ.</summary>
    public void Solve(Vec[] values) => cholesky.Solve(values);

    /// <summary>Finds what multiplies each λⱼ in p(z).</summary>
    public void GetTerms(Vec z, Vec terms)
    {
        set.GetProducts(z, terms);
        kernel.Apply(terms, inverseSquare, first: 0);
    }

    /// <summary>Finds what multiplies each λⱼ·zⱼ in ∇p(z).</summary>
    public void GetSlopes(Vec z, Vec terms)
    {
        set.GetProducts(z, terms);
        for (int j = 0; j < set.Count; j++)
            terms[j] = kernel.Slope(terms[j] * inverseSquare) * inverseSquare;
    }

    /// <summary>Finds what multiplies each λⱼ·zⱼ·zⱼᵀ in ∇²p(z).</summary>
    public void GetCurvatures(Vec z, Vec terms)
    {
        set.GetProducts(z, terms);
        for (int j = 0; j < set.Count; j++)
            terms[j] = kernel.Curvature(terms[j] * inverseSquare) * inverseSquare * inverseSquare;
    }

    /// <summary>Adds ∇p(z) to a vector.</summary>
    public void AddGradient(Vec z, Vec weights, Vec gradient)
    {
        GetSlopes(z, work);
        work.SetProduct(work, weights);
        set.AddSum(1, work, gradient);
    }

    /// <summary>Adds ∇p(0) to a vector.</summary>
    public void AddGradient(Vec weights, Vec gradient) => set.AddSum(kernel.Linear * inverseSquare, weights, gradient);

    /// <summary>Adds ∇²p(0) to a symmetric matrix.</summary>
    public void AddHessian(Vec weights, Vec[] hessian) =>
        set.AddOuterProducts(2 * inverseSquare * inverseSquare, weights, hessian);
}
