using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DirectSearch.Numerics;

/// <summary>
/// The loops under <see cref="Vec"/>: whole registers first, then the elements that are left. They are inlined, so a
/// short vector pays for one comparison and its own elements. No multiply-add is fused and sums have a fixed order,
/// so the width of the hardware's registers never shows in a result.
/// </summary>
internal static class Kernels
{
    private static int Width => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Map<TFormula>(double[] target, double[] a, double[] b, double[] c, double t, uint first = 0)
        where TFormula : struct, IFormula
    {
        TFormula formula = default;
        nint n = CommonLength(target, a, b, c), i = (nint)first;
        for (; i <= n - Width; i += Width)
            formula.Of(Load(a, i), Load(b, i), Load(c, i), new Vector<double>(t)).StoreUnsafe(ref At(target, i));
        for (; i < n; i++)
            At(target, i) = formula.Of(At(a, i), At(b, i), At(c, i), t);
    }

    /// <summary>
    /// target ← Σ weightsₖ·rowsₖ, with the sums in registers. The last of those overlaps the one before it.
    /// </summary>
    public static void Combine(double[] target, ReadOnlySpan<Vec> rows, ReadOnlySpan<double> weights)
    {
        nint n = target.Length;
        foreach (var row in rows = rows[..weights.Length])
        {
            if (row.Length != n)
                ThrowLengthsDiffer();
        }

        for (nint next = 0; next < n && n >= Width; next += 2 * Width)
        {
            nint last = n - Width, i = next < last ? next : last, j = next + Width < last ? next + Width : last;
            Vector<double> first = default, second = default;
            for (int k = 0; k < weights.Length; k++)
            {
                var weight = new Vector<double>(weights[k]);
                first += weight * Vector.LoadUnsafe(ref rows[k].Unchecked(i));
                second += weight * Vector.LoadUnsafe(ref rows[k].Unchecked(j));
            }

            first.StoreUnsafe(ref At(target, i));
            second.StoreUnsafe(ref At(target, j));
        }

        for (int i = 0; i < n && n < Width; i++)
        {
            double sum = 0;
            for (int k = 0; k < weights.Length; k++)
                sum += weights[k] * rows[k][i];
            target[i] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(double[] a, double[] b, double cosine, double sine)
    {
        nint n = CommonLength(a, a, b, b), i = 0;
        for (; i <= n - Width; i += Width)
        {
            Vector<double> x = Load(a, i), y = Load(b, i);
            (cosine * x - sine * y).StoreUnsafe(ref At(a, i));
            (sine * x + cosine * y).StoreUnsafe(ref At(b, i));
        }

        for (; i < n; i++)
            (At(a, i), At(b, i)) = (cosine * At(a, i) - sine * At(b, i), sine * At(a, i) + cosine * At(b, i));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWithin(double[] x, double[] lower, double[] upper)
    {
        nint n = CommonLength(x, x, lower, upper), i = 0;
        var inside = ~Vector<long>.Zero;
        for (; i <= n - Width; i += Width)
        {
            var items = Load(x, i);
            inside &= Vector.GreaterThanOrEqual(items, Load(lower, i)) & Vector.LessThanOrEqual(items, Load(upper, i));
        }

        for (; i < n; i++)
        {
            if (!(At(x, i) >= At(lower, i) && At(x, i) <= At(upper, i)))
                return false;
        }

        return inside == ~Vector<long>.Zero;
    }

    /// <summary>No ratio may be NaN, which the native maximum treats as the hardware pleases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MaxRatio(double[] x, double[] unit)
    {
        nint n = CommonLength(x, x, unit, unit), i = 0;
        double max = 0;
        if (n >= Width)
        {
            var maxima = Vector<double>.Zero;
            for (; i <= n - Width; i += Width)
                maxima = Vector.MaxNative(maxima, Vector.Abs(Load(x, i) / Load(unit, i)));
            for (int lane = 0; lane < Width; lane++)
                max = double.MaxNative(max, maxima[lane]);
        }

        for (; i < n; i++)
            max = double.MaxNative(max, Math.Abs(At(x, i) / At(unit, i)));
        return max;
    }

    /// <summary>Keeps four partial sums whatever the hardware, which emulates the lanes that it lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(double[] a, double[] b, uint first = 0)
    {
        const int Lanes = 4;
        nint n = CommonLength(a, a, b, b), i = (nint)first;
        double sum = 0;
        if (n - i >= Lanes)
        {
            var sums = Vector256<double>.Zero;
            for (; i <= n - Lanes; i += Lanes)
                sums += Vector256.LoadUnsafe(ref At(a, i)) * Vector256.LoadUnsafe(ref At(b, i));
            sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
        }

        for (; i < n; i++)
            sum += At(a, i) * At(b, i);
        return sum;
    }

    /// <summary>The one check that makes the unchecked loads and stores safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CommonLength(double[] a, double[] b, double[] c, double[] d)
    {
        if (a.Length != b.Length || a.Length != c.Length || a.Length != d.Length)
            ThrowLengthsDiffer();
        return a.Length;
    }

    [DoesNotReturn]
    private static void ThrowLengthsDiffer() => throw new ArgumentException("The vectors differ in length.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At(double[] items, nint i) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(double[] items, nint i) => Vector.LoadUnsafe(ref At(items, i));
}
