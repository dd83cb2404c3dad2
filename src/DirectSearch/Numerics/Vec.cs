namespace DirectSearch.Numerics;

/// <summary>
/// A point or a direction: a handle to fixed storage, which every operation overwrites in place. The target may be one
/// of the operands. Results have the same bits on any hardware; <see cref="Kernels"/> says why.
/// </summary>
internal readonly struct Vec(double[] items)
{
    private readonly double[] items = items;

    public Vec(int length)
        : this(new double[length])
    {
    }

    public int Length => items.Length;

    public Span<double> Span => items;

    public ref double this[int index] => ref items[index];

    /// <summary>An element, for a kernel that has checked the length.</summary>
    public ref double Unchecked(nint index) => ref Kernels.At(items, index);

    /// <summary>A matrix of zeros, as its rows.</summary>
    public static Vec[] Rows(int count, int length)
    {
        var rows = new Vec[count];
        for (int i = 0; i < count; i++)
            rows[i] = new Vec(length);
        return rows;
    }

    public Vec Clone() => new(Span.ToArray());

    /// <summary>A copy with one element changed.</summary>
    public Vec With(int index, double value)
    {
        var copy = Clone();
        copy[index] = value;
        return copy;
    }

    /// <summary>A copy of some of the elements.</summary>
    public Vec Select(int[] indices)
    {
        double[] source = items;
        return new([.. indices.Select(i => source[i])]);
    }

    public void Clear() => Span.Clear();

    /// <summary>x ← a</summary>
    public void Set(Vec a) => Kernels.Map<Formulas.Copy>(items, a.items, a.items, a.items, 0);

    /// <summary>x ← length·e, for the unit vector e of an axis</summary>
    public void SetAxis(int axis, double length)
    {
        Clear();
        items[axis] = length;
    }

    /// <summary>x ← t·a</summary>
    public void SetScaled(double t, Vec a) => Kernels.Map<Formulas.Scaled>(items, a.items, a.items, a.items, t);

    /// <summary>x ← t·x</summary>
    public void Scale(double t) => SetScaled(t, this);

    /// <summary>The same, from some element on.</summary>
    public void Scale(double t, int first) => Kernels.Map<Formulas.Scaled>(items, items, items, items, t, (uint)first);

    /// <summary>x ← a − b</summary>
    public void SetDifference(Vec a, Vec b) => Kernels.Map<Formulas.Difference>(items, a.items, b.items, b.items, 0);

    /// <summary>x ← a∘b, element by element</summary>
    public void SetProduct(Vec a, Vec b) => Kernels.Map<Formulas.Product>(items, a.items, b.items, b.items, 0);

    /// <summary>x ← a/b, element by element</summary>
    public void SetQuotient(Vec a, Vec b) => Kernels.Map<Formulas.Quotient>(items, a.items, b.items, b.items, 0);

    /// <summary>x ← origin + t·direction</summary>
    public void SetStep(Vec origin, double t, Vec direction) =>
        Kernels.Map<Formulas.Step>(items, origin.items, direction.items, direction.items, t);

    /// <summary>x ← x + t·direction</summary>
    public void AddScaled(double t, Vec direction) => SetStep(this, t, direction);

    /// <summary>The same, from some element on.</summary>
    public void AddScaled(double t, Vec direction, int first) =>
        Kernels.Map<Formulas.Step>(items, items, direction.items, direction.items, t, (uint)first);

    /// <summary>x ← x + t·a∘a</summary>
    public void AddSquares(double t, Vec a) => Kernels.Map<Formulas.SquareStep>(items, items, a.items, a.items, t);

    /// <summary>x ← from + t·(to − from)</summary>
    public void SetAlong(Vec from, Vec to, double t) => SetShifted(from, t, to, from);

    /// <summary>x ← origin + t·(a − b)</summary>
    public void SetShifted(Vec origin, double t, Vec a, Vec b) =>
        Kernels.Map<Formulas.Shifted>(items, origin.items, a.items, b.items, t);

    /// <summary>x ← A·v, for a matrix given as its rows. Here v must not be the target.</summary>
    public void SetImage(Vec[] rows, Vec v)
    {
        for (int i = 0; i < items.Length; i++)
            items[i] = rows[i].Dot(v);
    }

    /// <summary>x ← Σ wₖ·Aₖ, with a row for each weight. None of them may be the target.</summary>
    public void SetCombination(ReadOnlySpan<Vec> rows, ReadOnlySpan<double> weights) =>
        Kernels.Combine(items, rows, weights);

    /// <summary>(x, y) ← (c·x − s·y, s·x + c·y)</summary>
    public void RotateWith(Vec y, double cosine, double sine) => Kernels.Rotate(items, y.items, cosine, sine);

    /// <summary>Whether lower ≤ x ≤ upper in every element, which NaN is not.</summary>
    public bool IsWithin(Vec lower, Vec upper) => Kernels.IsWithin(items, lower.items, upper.items);

    public bool IsSameAs(Vec other) => Span.SequenceEqual(other.Span);

    public double Dot(Vec other) => Kernels.Dot(items, other.items);

    /// <summary>The dot product from some element on.</summary>
    public double Dot(Vec other, int first) => Kernels.Dot(items, other.items, (uint)first);

    /// <summary>The Euclidean length. It squares the elements, so it is meant for vectors without units.</summary>
    public double Norm() => Math.Sqrt(Dot(this));

    /// <summary>max |xᵢ|</summary>
    public double MaxNorm()
    {
        double max = 0;
        foreach (double item in items)
            max = Math.Max(max, Math.Abs(item));
        return max;
    }

    /// <summary>max |xᵢ/unitᵢ|: the length in the maximum norm, with each element in its own unit.</summary>
    public double MaxRatio(Vec unit) => Kernels.MaxRatio(items, unit.items);
}
