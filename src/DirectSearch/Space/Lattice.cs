using DirectSearch.Contracts.Checks;

namespace DirectSearch.Space;

/// <summary>The integer and categorical variables of a domain, and the points that they allow.</summary>
internal sealed class Lattice(Domain domain)
{
    /// <summary>Their indices among the free variables.</summary>
    public int[] Axes { get; } = AxesOf(domain, kind => kind.IsDiscrete());

    /// <summary>The indices of all the others.</summary>
    public int[] ContinuousAxes { get; } = AxesOf(domain, kind => !kind.IsDiscrete());

    /// <summary>The indices of all but the categories, along which a method can step.</summary>
    public int[] OrderedAxes { get; } = AxesOf(domain, kind => kind != VariableKind.Categorical);

    /// <summary>Whether no free variable is continuous.</summary>
    public bool IsWholeSpace => ContinuousAxes.Length == 0;

    /// <summary>How many points the space has, which is +∞ if a variable is continuous or unbounded.</summary>
    public double Count { get; } = Enumerable.Range(0, domain.Dimension)
        .Aggregate(1.0, (count, i) => domain.Kind(i).IsDiscrete() ? count * domain.Width(i) : double.PositiveInfinity);

    /// <summary>The lattice of a domain, or null if it has no whole numbers.</summary>
    public static Lattice? Of(Domain domain) => new Lattice(domain) is { Axes: [_, ..] } lattice ? lattice : null;

    public double Least(int i) => domain.Round(i, domain.Lower[i]);

    public double Greatest(int i) => domain.Round(i, domain.Upper[i]);

    /// <summary>Moves a point to the nearest one with whole numbers.</summary>
    public void Round(Vec point)
    {
        foreach (int i in Axes)
            point[i] = domain.Round(i, point[i]);
    }

    /// <summary>A point's whole numbers alone.</summary>
    public Vec WholePart(Vec point) => point.Select(Axes);

    /// <summary>Copies of a point with each neighbouring value of one variable.</summary>
    public IEnumerable<Vec> Neighbours(Vec point, int i)
    {
        // Beyond 2⁵³ the next whole number that a double holds is further than 1.
        double x = point[i], step = Math.Max(Math.Floor(Math.Abs(x) / (1L << 52)), 1);
        var values = domain.Kind(i) == VariableKind.Integer
            ? [x - step, x + step]
            : Enumerable.Range(0, (int)domain.Width(i)).Select(label => Least(i) + label);
        return values.Where(y => y != x && y >= Least(i) && y <= Greatest(i)).Select(y => point.With(i, y));
    }

    /// <summary>Writes the point of a finite space that has a given number, from 0.</summary>
    public void GetPoint(int number, Vec target)
    {
        foreach (int i in Axes)
        {
            (number, int digit) = Math.DivRem(number, (int)domain.Width(i));
            target[i] = Least(i) + digit;
        }
    }

    private static int[] AxesOf(Domain domain, Func<VariableKind, bool> belongs) =>
        [.. Enumerable.Range(0, domain.Dimension).Where(i => belongs(domain.Kind(i)))];
}
