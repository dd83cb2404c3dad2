namespace DirectSearch.Numerics;

/// <summary>
/// Functions from the four operations alone, good to about 1e-15. Those of <see cref="Math"/> come from the operating
/// system, and may round differently on another, which would change a run.
/// </summary>
internal static class Portable
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>Above the logarithm of the greatest double over the least.</summary>
    private const double WidestExponent = 1500;

    /// <summary>ln x, for a finite x above zero: e·ln 2 + 2·artanh((m − 1)/(m + 1)), where x = m·2ᵉ.</summary>
    public static double Log(double x)
    {
        int exponent = Math.ILogB(x > 1e-300 ? x / 2 * Math.Sqrt(2) : x) + 1;
        double m = Math.ScaleB(x, -exponent), t = (m - 1) / (m + 1), sum = 0;
        for (int k = 21; k > 0; k -= 2)
            sum = 1.0 / k + t * t * sum;
        return exponent * Ln2 + 2 * t * sum;
    }

    /// <summary>A factor times eˣ: 2ᵏ times the Taylor series of the rest. Only the result can overflow.</summary>
    public static double Exp(double x, double factor = 1)
    {
        x = Math.Clamp(x, -WidestExponent, WidestExponent);
        double doublings = Math.Round(x / Ln2), rest = x - doublings * Ln2, sum = 1;
        for (int k = 14; k > 0; k--)
            sum = 1 + rest / k * sum;
        int exponent = Math.ILogB(factor);
        return Math.ScaleB(sum * Math.ScaleB(factor, -exponent), (int)doublings + exponent);
    }

    /// <summary>Fills a vector with standard normal numbers, by Marsaglia's polar method.</summary>
    public static void FillNormal(Random random, Vec z)
    {
        for (int i = 0; i < z.Length;)
        {
            double u = 2 * random.NextDouble() - 1, v = 2 * random.NextDouble() - 1, square = u * u + v * v;
            if (square is not (> 0 and < 1))
                continue;

            double factor = Math.Sqrt(-2 * Log(square) / square);
            z[i++] = factor * u;
            if (i < z.Length)
                z[i++] = factor * v;
        }
    }
}
