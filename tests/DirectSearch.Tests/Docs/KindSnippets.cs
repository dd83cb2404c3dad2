namespace DirectSearch.Tests.Docs;

public sealed class KindSnippets
{
    [Fact]
    public void Tuning()
    {
        #region kinds
        // A learning rate, a number of layers, and one of three activations.
        var space = new SearchSpace
        {
            Lower = [1e-6, 1, 0],
            Upper = [1, 12, 2],
            Kinds = [VariableKind.Logarithmic, VariableKind.Integer, VariableKind.Categorical],
        };

        var tuned = Optimizer.Global.Minimize(
            x => Loss(rate: x[0], layers: (int)x[1], activation: (int)x[2]), space, new() { MaxEvaluations = 300 });
        #endregion

        tuned.Point.Should().BeNear([1e-4, 9, 2], within: 1e-8);
    }

    /// <summary>The best rate falls by a decade with every three layers.</summary>
    private static double Loss(double rate, int layers, int activation) =>
        Sq(Math.Log10(rate) + 1 + layers / 3.0) + Sq((layers - 9) / 4.0) + (activation == 2 ? 0 : 1);
}
