using DirectSearch.Methods.TrustRegion.Interpolation;
using DirectSearch.Numerics.Interpolation;

namespace DirectSearch.Methods.TrustRegion.Geometry;

/// <summary>
/// Bends the region's coordinates along a curved valley, so that the valley is straight in them and a quadratic fits
/// it much further. A point z lies at z + (t·z)²·b in the unbent coordinates. Here t·z measures progress along the
/// valley, and b is the curvature of a parabola through the latest best points. Since t·b = 0, the inverse only
/// changes the sign of b.
/// </summary>
internal sealed class Bend(Region region, PointCloud points, Model model)
{
    private readonly InterpolationSet trail = new(region.Dimension, TrailLength(region.Dimension));
    private readonly Parabola parabola = new(region.Dimension, TrailLength(region.Dimension));
    private readonly Vec t = new(region.Dimension), b = new(region.Dimension), work = new(region.Dimension);
    private readonly Vec chord = new(region.Dimension);
    private bool isBent, hasAdvanced;

    public void Reset(double value)
    {
        trail.Reset(value);
        t.Clear();
        b.Clear();
        isBent = false;
    }

    /// <summary>
    /// Finds the point x whose coordinates are z. A step was planned with flat bounds, so if the bend would move it
    /// across one or off one, the coordinates are straightened first.
    /// </summary>
    /// <returns>Whether they were.</returns>
    public bool Place(Vec z, Vec x)
    {
        work.SetStep(z, Square(t.Dot(z)), b);
        bool straightens = isBent && region.DifferAtBound(z, work);
        if (straightens)
        {
            Straighten();
            work.Set(z);
        }

        region.Place(work, x);
        return straightens;
    }

    /// <summary>Takes note that the centre has moved by a step, which the other points have followed already.</summary>
    public void Advance(Vec step, double value)
    {
        if (isBent)
        {
            // (t·(s + z))² = (t·s)² + 2(t·s)(t·z) + (t·z)², whose middle term turns the region with the valley.
            work.SetScaled(2 * t.Dot(step), b);
            region.Shear(work, t);
        }

        if (trail.Count == trail.Capacity)
            trail.RemoveAt(0);
        trail.Add(step, value);
        hasAdvanced = true;
    }

    /// <summary>Fits the bend to the latest best points, which changes the coordinates of all the points.</summary>
    public void Refit()
    {
        if (!hasAdvanced || trail.Count < trail.Capacity)
            return;

        hasAdvanced = false;
        Straighten();
        trail.GetPoint(0, chord);
        region.GetProgress(chord, work);
        if (parabola.Fit(trail, work) && IsValley())
        {
            t.Set(work);
            b.Set(parabola.Curvature);
            Displace(-1);
            isBent = true;
        }
    }

    /// <summary>Follows <see cref="Region.Resize"/>.</summary>
    public void Resize(double factor)
    {
        trail.Resize(factor);
        t.Scale(factor);
        b.Scale(1 / factor);
    }

    /// <summary>Follows <see cref="Region.Reshape"/>.</summary>
    public void Reshape(Vec[] axes, Vec stretches)
    {
        trail.Reshape(axes, stretches);
        work.SetImage(axes, t);
        t.SetProduct(work, stretches);
        work.SetImage(axes, b);
        b.SetQuotient(work, stretches);
    }

    private static int TrailLength(int n) => 12 + 2 * n;

    private static double Square(double x) => x * x;

    /// <summary>
    /// A path curves in a convex bowl too. In a valley the straight way, which passes b/4 from the middle of the trail,
    /// would climb by about as much as the trail has descended, or more.
    /// </summary>
    private bool IsValley() => model.Quadratic.CurvatureAlong(parabola.Curvature) / 16 > model.Rise(trail.GetValue(0));

    private void Straighten()
    {
        if (isBent)
            Displace(1);
        t.Clear();
        b.Clear();
        isBent = false;
    }

    private void Displace(int sign)
    {
        points.Bend(sign, t, b);
        trail.Bend(sign, t, b);
    }
}
