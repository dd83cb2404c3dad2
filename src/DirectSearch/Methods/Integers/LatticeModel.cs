using DirectSearch.Engine;
using DirectSearch.Numerics.Interpolation;

namespace DirectSearch.Methods.Integers;

/// <summary>
/// A quadratic through the points nearest to the best: the smallest that fits while they are few, and the closest by
/// least squares once they are many.
/// </summary>
internal sealed class LatticeModel
{
    private readonly int[] axes;
    private readonly Vec units, offset, weights;
    private readonly PointCloud cloud;
    private readonly Interpolator interpolator;
    private readonly List<KnownPoint> others = [];

    /// <param name="axes">The variables that it spans.</param>
    /// <param name="units">The unit of each of them.</param>
    /// <param name="first">The first point, which has a value.</param>
    public LatticeModel(int[] axes, Vec units, KnownPoint first)
    {
        // Half as many points again as a quadratic has terms, unless a fit would then take too long.
        int n = axes.Length, capacity = Math.Min(3 * (n + 1) * (n + 2) / 4, 2 * n + 100);
        (this.axes, this.units, Centre, cloud) = (axes, units, first, new PointCloud(n, capacity));
        interpolator = new Interpolator(cloud, new PolynomialKernel(Linear: 1, Cubic: 0, Quartic: 0));
        (offset, weights, Gradient, Hessian) = (new Vec(n), cloud.NewRow(), new Vec(n), Vec.Rows(n, n));
    }

    public KnownPoint Centre { get; private set; }

    /// <summary>Whether it has room for as many points as a quadratic has terms.</summary>
    public bool CanBeComplete => 2 * cloud.Capacity >= axes.Length * (axes.Length + 3);

    public Vec Gradient { get; }

    public Vec[] Hessian { get; }

    /// <summary>Takes in a point, in place of the farthest if it is full. A lower one becomes the centre.</summary>
    public void Add(KnownPoint known)
    {
        if (known.Value < Centre.Value)
            (known, Centre) = (Centre, known);
        if (!Values.IsUnusable(known.Value) && Distance(known.Point) > 0)
            others.Add(known);
        if (others.Count > cloud.Capacity)
            others.Remove(others.MaxBy(other => Distance(other.Point)));
    }

    /// <summary>How many units a point is from the centre. It leaves the way there in <see cref="offset"/>.</summary>
    public double Distance(Vec point)
    {
        for (int k = 0; k < axes.Length; k++)
            offset[k] = (point[axes[k]] - Centre.Point[axes[k]]) / units[k];
        return offset.Norm();
    }

    /// <summary>Finds the derivatives at the centre, up to a factor. Says whether they are of use.</summary>
    public bool Fit()
    {
        cloud.Clear();
        weights.Clear();
        foreach (var (point, value, _) in others)
        {
            weights[cloud.Count] = value / 2 - Centre.Value / 2;
            Distance(point);
            cloud.Append(offset);
        }

        if (!double.IsNormal(weights.MaxNorm()))
            return false;

        weights.Scale(1 / weights.MaxNorm());
        interpolator.Factorize();
        interpolator.Whiten(weights);
        interpolator.Solve(weights);
        Gradient.Clear();
        Array.ForEach(Hessian, row => row.Clear());
        interpolator.AddGradient(weights, Gradient);
        interpolator.AddHessian(weights, Hessian);
        return double.IsFinite(Gradient.Norm() + Hessian.Sum(row => row.Norm()));
    }
}
