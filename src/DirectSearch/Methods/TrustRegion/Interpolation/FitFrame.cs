namespace DirectSearch.Methods.TrustRegion.Interpolation;

/// <summary>
/// From the region's coordinates z to those of the last fit, y = centre + Σ scaleₖ·zₖ·axisₖ. The fit's factorization
/// stays valid in those while the region turns, moves and changes its size.
/// </summary>
/// <param name="axes">The principal axes that the fit found.</param>
internal sealed class FitFrame(Vec[] axes)
{
    private readonly Vec scales = new(axes.Length), work = new(axes.Length);

    /// <summary>Where the region's centre is now.</summary>
    public Vec Centre { get; } = new(axes.Length);

    public void Reset()
    {
        Centre.Clear();
        scales.Span.Fill(1);
    }

    public void Stretch(Vec stretches) => scales.SetProduct(scales, stretches);

    public void Locate(Vec z, Vec y)
    {
        work.SetProduct(scales, z);
        y.SetCombination(axes, work.Span);
        y.AddScaled(1, Centre);
    }

    /// <summary>Turns a gradient in y into one in z.</summary>
    public void GetSlopes(Vec gradient, Vec slopes)
    {
        slopes.SetImage(axes, gradient);
        slopes.SetProduct(slopes, scales);
    }
}
