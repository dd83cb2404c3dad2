using DirectSearch.Space;

namespace DirectSearch.Methods.Integers;

/// <summary>
/// Finds a model's lowest points with whole numbers. The trust region's multiplier μ makes the model ‖U(z − z*)‖²,
/// with UᵀU = H + μI and z* the continuous step. Schnorr and Euchner's enumeration then fixes one variable after
/// another, nearest values first, and leaves a branch as soon as its sum is too high.
/// </summary>
internal sealed class LatticeStep(Domain domain, int[] axes, Vec units, Func<Vec, bool> isWanted)
{
    /// <summary>The enumeration can take exponential time, and its first branches are the best.</summary>
    private const int MostNodes = 2000;

    /// <summary>The least curvature, as a share of the greatest.</summary>
    private const double Flattest = 1e-10;

    private readonly int n = axes.Length;
    private readonly Eigensystem eigensystem = new(axes.Length);
    private readonly Quadratic quadratic = new(axes.Length);
    private readonly Cholesky cholesky = new(axes.Length);
    private readonly Vec ideal = new(axes.Length), errors = new(axes.Length), work = new(axes.Length);
    private readonly Vec centre = new(domain.Dimension), point = new(domain.Dimension);
    private readonly List<(double Sum, Vec Point)> found = [];
    private int count, nodesLeft;

    /// <summary>Up to so many wanted points, lowest first. The last variable is the first to be fixed.</summary>
    public List<Vec> Solve(LatticeModel model, double radius, int most)
    {
        eigensystem.Decompose(model.Hessian);
        quadratic.Slopes.SetImage(eigensystem.Vectors, model.Gradient);
        quadratic.Curvatures.Set(eigensystem.Values);
        double shift = quadratic.MinimizeInBall(radius, work);
        ideal.SetCombination(eigensystem.Vectors, work.Span);
        Factorize(shift);

        centre.Set(model.Centre.Point);
        point.Set(centre);
        found.Clear();
        (count, nodesLeft) = (most, MostNodes + n * most);
        Enumerate(n - 1, sum: 0);
        return found.ConvertAll(entry => entry.Point);
    }

    private void Factorize(double shift)
    {
        double least = Math.Max(Flattest * (quadratic.Curvatures.MaxNorm() + shift), 1e-300);
        for (int i = 0; i < n; i++)
        {
            for (int k = 0; k < n; k++)
                errors[k] = Math.Max(quadratic.Curvatures[k] + shift, least) * eigensystem.Vectors[k][i];
            work.SetCombination(eigensystem.Vectors, errors.Span);
            work.Span.CopyTo(cholesky.Upper[i].Span);
        }

        cholesky.Factorize(n);
    }

    /// <summary>Chooses variable k and those before it, given the later ones and their part of the sum.</summary>
    private void Enumerate(int k, double sum)
    {
        if (k < 0)
        {
            Keep(sum);
            return;
        }

        var (row, pull) = (cholesky.Upper[k], 0.0);
        for (int later = k + 1; later < n; later++)
            pull += row[later] * errors[later];

        int i = axes[k];
        foreach (double x in ValuesNear(i, centre[i] + units[k] * (ideal[k] - pull / row[k])))
        {
            (point[i], errors[k]) = (x, (x - centre[i]) / units[k] - ideal[k]);
            double term = row[k] * errors[k] + pull, total = sum + term * term;
            if (--nodesLeft < 0 || !(total < (found.Count == count ? found[^1].Sum : double.PositiveInfinity)))
                return;
            Enumerate(k - 1, total);
        }
    }

    private IEnumerable<double> ValuesNear(int i, double x)
    {
        if (domain.LeastStep(i) == 0)
        {
            yield return domain.Confine(i, x);
            yield break;
        }

        var (least, greatest) = (domain.Lattice!.Least(i), domain.Lattice.Greatest(i));
        for (double up = domain.Round(i, x), down = up - 1; up <= greatest || down >= least;)
            yield return up <= greatest && (down < least || up - x <= x - down) ? up++ : down--;
    }

    private void Keep(double sum)
    {
        if (point.IsSameAs(centre) || !isWanted(point))
            return;

        found.Insert(found.Count(entry => entry.Sum <= sum), (sum, point.Clone()));
        if (found.Count > count)
            found.RemoveAt(count);
    }
}
