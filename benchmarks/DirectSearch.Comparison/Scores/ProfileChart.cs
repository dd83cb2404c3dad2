using ScottPlot;

namespace DirectSearch.Comparison;

/// <summary>Draws how many goals each solver has met as the budget grows.</summary>
/// <param name="Title">Names the problems.</param>
/// <param name="Unit">What the evaluations are divided by.</param>
/// <param name="Counted">Names what the curves count.</param>
/// <param name="Budget">The end of the axis, in that unit.</param>
internal sealed record ProfileChart(string Title, string Unit, string Counted, double Budget)
{
    // From Okabe and Ito's palette for colour-blind readers.
    public static readonly CurveStyle[] OurStyles = [new("#D55E00", 4), new("#E69F00", 2.5f)];
    public static readonly CurveStyle[] PeerStyles = [new("#0072B2"), new("#009E73"), new("#CC79A7"), new("#555555")];

    public void Save(IReadOnlyList<ProfileCurve> curves, string path, Alignment legend = Alignment.LowerRight)
    {
        using var plot = new Plot();
        foreach (var curve in curves)
            Add(plot, curve);

        int goals = curves[0].Costs.Count;
        plot.Title(Title);
        plot.XLabel($"Evaluations, in units of {Unit}");
        plot.YLabel($"{Counted}, of {goals}");
        plot.Axes.SetLimits(0, Budget, 0, 1.02 * goals);
        plot.Axes.Right.MinimumSize = 24; // Room for the last label.
        plot.ShowLegend(legend).FontSize = 14;
        plot.Font.Set("DejaVu Sans");
        plot.SavePng(path, 800, 520);
    }

    private void Add(Plot plot, ProfileCurve curve)
    {
        double[] costs = [.. curve.Costs.Where(cost => cost <= Budget).Order()];
        Coordinates[] steps =
            [new(0, 0), .. costs.Select((cost, i) => new Coordinates(cost, i + 1)), new(Budget, costs.Length)];

        var line = plot.Add.ScatterLine(steps, Color.FromHex(curve.Style.Colour));
        line.ConnectStyle = ConnectStyle.StepHorizontal;
        line.LineWidth = curve.Style.Width;
        line.LegendText = curve.Name;
    }
}

/// <summary>What a solver spent on each goal, or infinity where it failed.</summary>
internal sealed record ProfileCurve(string Name, IReadOnlyList<double> Costs, CurveStyle Style);

internal sealed record CurveStyle(string Colour, float Width = 1.5f);
