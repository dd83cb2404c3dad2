using System.Numerics;
using System.Runtime.CompilerServices;
using Register = System.Numerics.Vector<double>;

namespace DirectSearch.Numerics;

/// <summary>
/// A matrix that is padded with zeros to whole tiles, so that a product needs no loop for the rest. A tile is four rows
/// of two registers. Each element sums its products in order, so the width of the registers never shows in a result.
/// </summary>
internal sealed class Matrix(int rows, int columns)
{
    public const int TileHeight = 4;

    public Vec[] Rows { get; } = Vec.Rows(RoundUp(rows, TileHeight), Width(columns));

    private static int TileWidth => 2 * Register.Count;

    public Vec this[int row] => Rows[row];

    /// <summary>The length of a row with so many columns.</summary>
    public static int Width(int columns) => RoundUp(columns, Math.Max(TileWidth, TileHeight));

    /// <summary>C ← AᵀB, in one row of tiles, from the tile that holds a column.</summary>
    /// <param name="row">The first row of C, and column of A: a multiple of <see cref="TileHeight"/>.</param>
    /// <param name="firstColumn">The column.</param>
    /// <param name="a">A</param>
    /// <param name="b">B, which is as wide as C.</param>
    /// <param name="depth">How many rows of A and B take part.</param>
    public void SetProduct(int row, int firstColumn, Matrix a, Matrix b, int depth) =>
        Multiply(row, firstColumn, Rows[0].Length, a, b, depth, subtracts: false);

    /// <summary>C ← C − AᵀA, in one row of tiles from the diagonal to a column, where A is the rows above it.</summary>
    public void Eliminate(int row, int endColumn) => Multiply(row, row, endColumn, this, this, row, subtracts: true);

    private static int RoundUp(int count, int multiple) => (count + multiple - 1) / multiple * multiple;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vec row, int column, Register low, Register high, bool subtracts)
    {
        ref double first = ref row[column], second = ref Unsafe.Add(ref first, Register.Count);
        (subtracts ? Vector.LoadUnsafe(ref first) - low : low).StoreUnsafe(ref first);
        (subtracts ? Vector.LoadUnsafe(ref second) - high : high).StoreUnsafe(ref second);
    }

    private void Multiply(int row, int first, int end, Matrix a, Matrix b, int depth, bool subtracts)
    {
        // The one check that makes the unchecked loads safe.
        if (row + TileHeight > a[0].Length || end > b[0].Length)
            throw new ArgumentException("The matrices do not fit together.");

        ReadOnlySpan<Vec> left = a.Rows.AsSpan(0, depth), right = b.Rows.AsSpan(0, depth);
        for (int column = first / TileWidth * TileWidth; column < end; column += TileWidth)
        {
            Register low0 = default, low1 = default, low2 = default, low3 = default;
            Register high0 = default, high1 = default, high2 = default, high3 = default;
            for (int k = 0; k < left.Length; k++)
            {
                ref double x = ref left[k].Unchecked(row), y = ref right[k].Unchecked(column);
                var low = Vector.LoadUnsafe(ref y);
                var high = Vector.LoadUnsafe(ref Unsafe.Add(ref y, Register.Count));
                Register x0 = new(x), x1 = new(Unsafe.Add(ref x, 1));
                (low0, high0, low1, high1) = (low0 + x0 * low, high0 + x0 * high, low1 + x1 * low, high1 + x1 * high);
                Register x2 = new(Unsafe.Add(ref x, 2)), x3 = new(Unsafe.Add(ref x, 3));
                (low2, high2, low3, high3) = (low2 + x2 * low, high2 + x2 * high, low3 + x3 * low, high3 + x3 * high);
            }

            Store(Rows[row], column, low0, high0, subtracts);
            Store(Rows[row + 1], column, low1, high1, subtracts);
            Store(Rows[row + 2], column, low2, high2, subtracts);
            Store(Rows[row + 3], column, low3, high3, subtracts);
        }
    }
}
