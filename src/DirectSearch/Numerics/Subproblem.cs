namespace DirectSearch.Numerics;

/// <summary>
/// The trust-region subproblem: it minimizes a quadratic over the part of the unit ball that lies within some slabs,
/// such as the bounds of the variables. It is an active-set method: it solves exactly on the face where some are held,
/// holds another when its plane is in the way, and lets one go when its multiplier says so.
/// </summary>
internal sealed class Subproblem(ISlabs region)
{
    /// <summary>How far a unit normal must be from the span of the others to count as a plane of its own.</summary>
    private const double Independent = 1e-13;

    private readonly int n = region.Dimension;
    private readonly List<(int Variable, int Side)> held = new(region.Dimension);
    private readonly bool[] isHeld = new bool[region.Dimension], wasReleased = new bool[region.Dimension];
    private readonly GramSchmidt normals = new(region.Dimension, region.Dimension);
    private readonly Eigensystem eigensystem = new(region.Dimension);
    private readonly Quadratic onFace = new(region.Dimension);
    private readonly Vec[] hessian = Vec.Rows(region.Dimension, region.Dimension);
    private readonly Vec goal = new(region.Dimension), gradient = new(region.Dimension), work = new(region.Dimension);

    public void Solve(Quadratic quadratic, Vec step)
    {
        step.Clear();
        HoldBoundsAtCentre();
        while (true)
        {
            double shift = held.Count == 0 ? quadratic.MinimizeInBall(1, goal) : MinimizeOnFace(quadratic, step);
            var (share, variable, side) = FirstBoundOnTheWay(step);
            step.SetAlong(step, goal, share);
            if (!(share < 1 ? Hold(variable, side) : ReleaseOne(quadratic, step, shift)))
                return;
        }
    }

    private void HoldBoundsAtCentre()
    {
        held.Clear();
        normals.Clear();
        for (int i = 0; i < n; i++)
        {
            isHeld[i] = wasReleased[i] = false;
            if (region.Room(i, -1) == 0 || region.Room(i, 1) == 0)
                Hold(i, region.Room(i, 1) == 0 ? 1 : -1);
        }
    }

    private bool Hold(int variable, int side)
    {
        if (isHeld[variable] = normals.TryAdd(region.Normal(variable), Independent))
            held.Add((variable, side));
        return isHeld[variable];
    }

    /// <summary>
    /// Sets the goal to the lowest point of the face that the step lies on, and returns the ball's multiplier.
    /// </summary>
    private double MinimizeOnFace(Quadratic quadratic, Vec step)
    {
        // The face cuts the ball in a smaller one, whose centre is the part of the step along the normals.
        work.Set(step);
        normals.RemoveFrom(work);
        goal.SetDifference(step, work);
        double radiusSquared = 1 - goal.Dot(goal);
        if (held.Count == n || radiusSquared <= 0)
            return 0;

        quadratic.GetGradient(goal, gradient);
        normals.RemoveFrom(gradient);
        ProjectHessian(quadratic.Curvatures);
        eigensystem.Decompose(hessian);
        onFace.Slopes.SetImage(eigensystem.Vectors, gradient);
        onFace.Curvatures.Set(eigensystem.Values);

        double shift = onFace.MinimizeInBall(Math.Sqrt(radiusSquared), gradient);
        work.SetCombination(eigensystem.Vectors, gradient.Span);
        normals.RemoveFrom(work);
        goal.AddScaled(1, work);
        return shift;
    }

    /// <summary>
    /// P(H − σI)P + σI is H within the face, and curves up by σ across it, so no step leaves the face.
    /// </summary>
    private void ProjectHessian(Vec curvatures)
    {
        double across = curvatures.MaxNorm();
        for (int i = 0; i < n; i++)
        {
            var row = hessian[i];
            row.SetAxis(i, 1);
            normals.RemoveFrom(row);
            for (int j = 0; j < n; j++)
                row[j] *= curvatures[j] - across;
            normals.RemoveFrom(row);
            row[i] += across;
        }
    }

    private (double Share, int Variable, int Side) FirstBoundOnTheWay(Vec step)
    {
        (double Share, int, int) first = (1, 0, 0);
        for (int i = 0; i < n; i++)
        {
            if (isHeld[i] || Math.Min(region.Room(i, -1), region.Room(i, 1)) > 1)
                continue;

            double from = region.Normal(i).Dot(step), move = region.Normal(i).Dot(goal) - from;
            int side = move > 0 ? 1 : -1;
            double share = Math.Max(region.Room(i, side) - side * from, 0) / Math.Abs(move);
            if (share < first.Share)
                first = (share, i, side);
        }

        return first;
    }

    /// <summary>
    /// Lets go of the variable that pulls inward most. Each goes once at most, so the method cannot cycle.
    /// </summary>
    private bool ReleaseOne(Quadratic quadratic, Vec step, double shift)
    {
        quadratic.GetGradient(step, gradient);
        gradient.AddScaled(shift, step);
        normals.Express(gradient, work);

        (double Pull, int Index) strongest = (0, -1);
        for (int k = 0; k < held.Count; k++)
        {
            if (!wasReleased[held[k].Variable] && held[k].Side * work[k] > strongest.Pull)
                strongest = (held[k].Side * work[k], k);
        }

        if (strongest.Index < 0)
            return false;

        int released = held[strongest.Index].Variable;
        (isHeld[released], wasReleased[released]) = (false, true);
        held.RemoveAt(strongest.Index);
        normals.Clear();
        foreach (var (variable, _) in held)
            normals.TryAdd(region.Normal(variable), 0);
        return true;
    }
}
