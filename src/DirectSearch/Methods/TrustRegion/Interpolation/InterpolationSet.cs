using DirectSearch.Numerics.Interpolation;

namespace DirectSearch.Methods.TrustRegion.Interpolation;

/// <summary>
/// Evaluated points, such as those that the model is fitted to. The best is the origin, and is not listed.
/// </summary>
internal sealed class InterpolationSet(int n, int capacity) : PointCloud(n, capacity)
{
    private readonly double[] values = new double[capacity];
    private readonly Vec squares = new(Matrix.Width(capacity));

    public double BestValue { get; private set; }

    public double GetValue(int index) => values[index];

    public void Reset(double bestValue)
    {
        Clear();
        BestValue = bestValue;
    }

    /// <summary>Takes in a point with a finite value, in place of the farthest if the set is full.</summary>
    public void Add(Vec point, double value)
    {
        // A new best point becomes the origin, and the old one joins the set.
        bool isBest = value < BestValue;
        if (isBest)
        {
            MoveOrigin(point);
            (value, BestValue) = (BestValue, value);
        }

        Store(point, isBest ? -1 : 1, value);
    }

    /// <summary>The same, for a point that a better one will follow, so that it must not become the origin.</summary>
    public void AddOther(Vec point, double value) => Store(point, 1, value);

    public override void RemoveAt(int index)
    {
        values.AsSpan()[(index + 1)..Count].CopyTo(values.AsSpan(index));
        base.RemoveAt(index);
    }

    /// <summary>The point that is farthest from the origin. In an empty set its distance is 0.</summary>
    public (int Index, double Distance) Farthest()
    {
        (int Index, double Square) farthest = (0, 0);
        GetSquares(squares);
        for (int j = 0; j < Count; j++)
        {
            if (squares[j] > farthest.Square)
                farthest = (j, squares[j]);
        }

        return (farthest.Index, Math.Sqrt(farthest.Square));
    }

    private void Store(Vec point, double sign, double value)
    {
        if (Count == Capacity)
            RemoveAt(Farthest().Index);
        values[Count] = value;
        Append(point, sign);
    }
}
