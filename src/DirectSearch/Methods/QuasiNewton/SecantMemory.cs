namespace DirectSearch.Methods.QuasiNewton;

/// <summary>
/// An inverse Hessian in O(n) numbers: a diagonal, corrected by the latest moves s and the changes y of the gradient
/// over them. This is limited-memory BFGS (Nocedal and Wright, Numerical Optimization, algorithm 7.4).
/// </summary>
internal sealed class SecantMemory(int n, int capacity)
{
    private readonly Vec[] moves = Vec.Rows(capacity, n), changes = Vec.Rows(capacity, n);
    private readonly double[] products = new double[capacity], weights = new double[capacity];
    private readonly Vec scaled = new(n);
    private int newest;

    public int Count { get; private set; }

    /// <summary>The least sᵀy/sᵀs since it was cleared: the curvature along the flattest move.</summary>
    public double LeastCurvature { get; private set; } = double.PositiveInfinity;

    /// <summary>The greatest yᵀy/sᵀy since it was cleared, which is about the Hessian's norm.</summary>
    public double GreatestCurvature { get; private set; }

    public void Clear() => (Count, LeastCurvature, GreatestCurvature) = (0, double.PositiveInfinity, 0);

    /// <summary>Remembers a pair in place of the oldest, unless the objective curved down over the move.</summary>
    public void Add(Vec move, Vec change)
    {
        double product = move.Dot(change);
        if (product is not (> 0 and < double.PositiveInfinity))
            return;

        (newest, Count) = ((newest + 1) % capacity, Math.Min(Count + 1, capacity));
        moves[newest].Set(move);
        changes[newest].Set(change);
        products[newest] = product;
        LeastCurvature = Math.Min(LeastCurvature, product / move.Dot(move));
        GreatestCurvature = Math.Max(GreatestCurvature, change.Dot(change) / product);
    }

    /// <summary>Scales a positive diagonal to agree with the newest pair, if there is one (equation 7.20).</summary>
    public void Calibrate(Vec diagonal)
    {
        scaled.SetQuotient(changes[newest], diagonal);
        diagonal.Scale(Count > 0 ? scaled.Dot(changes[newest]) / products[newest] : 1);
    }

    /// <summary>v ← H⁻¹·v, where H is built on a positive diagonal.</summary>
    public void Solve(Vec diagonal, Vec v)
    {
        for (int age = 0; age < Count; age++)
        {
            int k = Slot(age);
            weights[k] = moves[k].Dot(v) / products[k];
            v.AddScaled(-weights[k], changes[k]);
        }

        v.SetQuotient(v, diagonal);
        for (int age = Count - 1; age >= 0; age--)
        {
            int k = Slot(age);
            v.AddScaled(weights[k] - changes[k].Dot(v) / products[k], moves[k]);
        }
    }

    private int Slot(int age) => (newest - age + capacity) % capacity;
}
