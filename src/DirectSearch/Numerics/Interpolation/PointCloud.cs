namespace DirectSearch.Numerics.Interpolation;

/// <summary>
/// Points, oldest first, which follow each change of their coordinates. A row holds one coordinate of all of them, so
/// the arithmetic runs along the points, which are many, and not along the few variables.
/// </summary>
internal class PointCloud(int n, int capacity)
{
    private readonly Matrix turn = new(n, n);
    private readonly Vec ones = new(Matrix.Width(capacity)), work = new(Matrix.Width(capacity));
    private Matrix spare = new(n, capacity);

    public int Dimension => n;

    public int Capacity => capacity;

    public int Count { get; private set; }

    /// <summary>A row for each variable. It is zero beyond the last point.</summary>
    public Matrix Coordinates { get; private set; } = new(n, capacity);

    /// <summary>Room for a number for each point.</summary>
    public Vec NewRow() => new(ones.Length);

    public void Clear()
    {
        Count = 0;
        ones.Clear();
        foreach (var row in Coordinates.Rows)
            row.Clear();
    }

    /// <summary>Copies the points of a cloud that has no more room than this one.</summary>
    public void Set(PointCloud other)
    {
        Clear();
        Count = other.Count;
        ones.Span[..Count].Fill(1);
        for (int i = 0; i < n; i++)
            other.Coordinates[i].Span.CopyTo(Coordinates[i].Span);
    }

    public void GetPoint(int index, Vec target)
    {
        for (int i = 0; i < n; i++)
            target[i] = Coordinates[i][index];
    }

    /// <summary>Adds a multiple of a point.</summary>
    public void Append(Vec point, double factor = 1)
    {
        for (int i = 0; i < n; i++)
            Coordinates[i][Count] = factor * point[i];
        ones[Count++] = 1;
    }

    public virtual void RemoveAt(int index)
    {
        ones[--Count] = 0;
        for (int i = 0; i < n; i++)
        {
            var row = Coordinates[i].Span;
            row.Slice(index + 1, Count - index).CopyTo(row[index..]);
            row[Count] = 0;
        }
    }

    /// <summary>targetⱼ ← v·zⱼ</summary>
    public void GetProducts(Vec v, Vec target) => target.SetCombination(Coordinates.Rows, v.Span);

    /// <summary>targetⱼ ← Σ vᵢ·zⱼᵢ², with each vᵢ = 1 if there is no v.</summary>
    public void GetSquares(Vec target, Vec? v = null)
    {
        target.Clear();
        for (int i = 0; i < n; i++)
            target.AddSquares(v?[i] ?? 1, Coordinates[i]);
    }

    /// <summary>target ← target + t·Σ wⱼ·zⱼ</summary>
    public void AddSum(double t, Vec weights, Vec target)
    {
        for (int i = 0; i < n; i++)
            target[i] += t * Coordinates[i].Dot(weights);
    }

    /// <summary>target ← target + t·Σ wⱼ·zⱼ·zⱼᵀ, for a symmetric target.</summary>
    public void AddOuterProducts(double t, Vec weights, Vec[] target)
    {
        for (int i = 0; i < n; i++)
        {
            work.SetProduct(weights, Coordinates[i]);
            for (int k = 0; k <= i; k++)
                target[k][i] = target[i][k] += t * work.Dot(Coordinates[k]);
        }
    }

    /// <summary>zⱼ ← zⱼ + t·(along·zⱼ)²·direction</summary>
    public void Bend(double t, Vec along, Vec direction)
    {
        GetProducts(along, work);
        work.SetProduct(work, work);
        Displace(t, work, direction);
    }

    public void MoveOrigin(Vec origin) => Displace(-1, ones, origin);

    /// <summary>The unit of length grows by a factor.</summary>
    public void Resize(double factor)
    {
        for (int i = 0; i < n; i++)
            Coordinates[i].Scale(1 / factor);
    }

    /// <summary>The coordinates turn to new axes, whose units are then stretched.</summary>
    public void Reshape(Vec[] axes, Vec stretches)
    {
        for (int i = 0; i < n; i++)
        {
            var (axis, shrinkage) = (axes[i], 1 / stretches[i]);
            for (int k = 0; k < n; k++)
                turn[k][i] = shrinkage * axis[k];
        }

        for (int row = 0; row < n; row += Matrix.TileHeight)
            spare.SetProduct(row, firstColumn: 0, turn, Coordinates, depth: n);
        (Coordinates, spare) = (spare, Coordinates);
    }

    /// <summary>zⱼ ← zⱼ + t·wⱼ·direction</summary>
    private void Displace(double t, Vec weights, Vec direction)
    {
        for (int i = 0; i < n; i++)
            Coordinates[i].AddScaled(t * direction[i], weights);
    }
}
