using DirectSearch.Numerics.Interpolation;

namespace DirectSearch.Methods.TrustRegion.Geometry;

/// <summary>Fits z = c₀ + c₁u + c₂u², where u = t·z, to so many points by least squares.</summary>
internal sealed class Parabola(int n, int count)
{
    private readonly Vec[] powers = Vec.Rows(3, Matrix.Width(count));
    private readonly GramSchmidt basis = new(Matrix.Width(count), capacity: 3);
    private readonly Vec rest = new(Matrix.Width(count));

    /// <summary>c₂</summary>
    public Vec Curvature { get; } = new(n);

    /// <summary>Finds c₂, and says whether its term explains more of the points' scatter than is left.</summary>
    public bool Fit(PointCloud points, Vec t)
    {
        powers[0].Span[..count].Fill(1);
        points.GetProducts(t, powers[1]);
        powers[2].SetProduct(powers[1], powers[1]);
        basis.Clear();
        foreach (var power in powers)
        {
            if (!basis.TryAdd(power, leastDistance: 1e-6 * power.Norm()))
                return false;
        }

        double left = 0;
        for (int i = 0; i < n; i++)
        {
            rest.Set(points.Coordinates[i]);
            Curvature[i] = basis.RemoveFrom(rest) / basis.Distance(2);
            left += rest.Dot(rest);
        }

        return Curvature.Norm() * basis.Distance(2) > Math.Sqrt(left);
    }
}
