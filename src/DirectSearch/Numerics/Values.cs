namespace DirectSearch.Numerics;

/// <summary>How values are compared. The margins are relative, so the values' size does not matter.</summary>
internal static class Values
{
    /// <summary>A change by a smaller share of the value is not worth a search.</summary>
    public const double Negligible = 2e-11;

    /// <summary>Sixteen units in the last place: what rounding in a short formula may do.</summary>
    private const double Rounding = 1.0 / (1L << 48);

    /// <summary>What rounding is unlikely to do, even in a long sum with cancellation.</summary>
    private const double Clear = 1e-10;

    /// <summary>Whether a value has failed, or is the stand-in that many objectives return for a failure.</summary>
    public static bool IsUnusable(double value) => value >= double.MaxValue;

    /// <summary>Where the first of the lowest values is.</summary>
    public static int IndexOfLowest(ReadOnlySpan<double> values)
    {
        int lowest = 0;
        for (int index = 1; index < values.Length; index++)
            lowest = values[index] < values[lowest] ? index : lowest;
        return lowest;
    }

    /// <summary>The value with a given rank, from 0, by Hoare's selection. It reorders them.</summary>
    public static double Select(Span<double> values, int rank)
    {
        for (int low = 0, high = values.Length - 1; low < high;)
        {
            var (pivot, i, j) = (values[rank], low, high);
            while (i <= j)
            {
                while (values[i] < pivot)
                    i++;
                while (pivot < values[j])
                    j--;
                if (i <= j)
                    (values[i], values[j], i, j) = (values[j], values[i], i + 1, j - 1);
            }

            (low, high) = (j < rank ? i : low, rank < i ? j : high);
        }

        return values[rank];
    }

    /// <summary>Whether a value differs from a finite one by no more than rounding.</summary>
    public static bool AreAlike(double value, double finite) => Math.Abs(value - finite) <= Rounding * Math.Abs(finite);

    /// <summary>Whether a value is so far from a finite one that a method can steer by the difference.</summary>
    public static bool ClearlyDiffer(double value, double finite) =>
        Math.Abs(value - finite) > Clear * Math.Abs(finite);
}
