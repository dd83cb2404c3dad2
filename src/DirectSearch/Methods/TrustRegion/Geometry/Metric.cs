namespace DirectSearch.Methods.TrustRegion.Geometry;

/// <summary>
/// How the region learns its shape. After each fit it is stretched a little along the axes on which the model curves
/// least, and squeezed along the others, until the objective looks round in its coordinates.
/// </summary>
internal static class Metric
{
    /// <summary>η: about the share of the way to a round model that n points go.</summary>
    private const double LearningRate = 0.3;

    /// <summary>The least curvature that counts, as a share of the greatest.</summary>
    private const double Flattest = 1e-4;

    /// <summary>Sets each stretch to about |hᵢ|^(−η/2n) for each new point, with a product of about 1.</summary>
    /// <remarks>
    /// <see cref="Math.Pow"/> may round differently on other hardware, and square roots may not. So ln(h/h̄) is taken
    /// as 16((h/h̄)^(1/16) − 1), and exp t as (2 + t)/(2 − t).
    /// </remarks>
    public static void GetStretches(Vec curvatures, Vec stretches, int points = 1)
    {
        int n = curvatures.Length;
        double greatest = curvatures.MaxNorm(), mean = 0;
        for (int i = 0; i < n; i++)
        {
            double share = greatest > 0 ? Math.Max(Math.Abs(curvatures[i]) / greatest, Flattest) : 1;
            stretches[i] = Math.Sqrt(Math.Sqrt(Math.Sqrt(Math.Sqrt(share))));
            mean += stretches[i] / n;
        }

        for (int i = 0; i < n; i++)
        {
            double t = -LearningRate * points / (2 * n) * 16 * (stretches[i] / mean - 1);
            stretches[i] = (2 + t) / (2 - t);
        }
    }
}
