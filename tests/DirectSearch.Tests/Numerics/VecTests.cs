using CsCheck;
using DirectSearch.Numerics;

namespace DirectSearch.Tests.Numerics;

public sealed class VecTests
{
    /// <summary>Three vectors and a scalar, at lengths below, between and far above the registers' widths.</summary>
    private static readonly Gen<(double[] A, double[] B, double[] C, double T)> Operands =
        from n in Gen.OneOf<int>(Gen.Int[0, 19], Gen.Int[125, 148])
        let vector = Gen.Int[-1_000_000, 1_000_000].Select(k => k / 777.0 + 1e-3).Array[n]
        from operands in Gen.Select(vector, vector, vector, Gen.Double[-3, 3])
        select operands;

    [Fact]
    public void Each_operation_has_the_bits_of_its_formula_even_when_the_target_is_an_operand() =>
        Operands.ForAll(200, operands =>
        {
            var (a, b, c, t) = operands;
            Check(x => x.Set(new(b)), i => b[i]);
            Check(x => x.Scale(t), i => t * a[i]);
            Check(x => x.SetDifference(new(b), x), i => b[i] - a[i]);
            Check(x => x.SetProduct(x, new(b)), i => a[i] * b[i]);
            Check(x => x.SetQuotient(x, new(b)), i => a[i] / b[i]);
            Check(x => x.RotateWith(new Vec(b).Clone(), t, 0.6), i => t * a[i] - 0.6 * b[i]);
            Check(x => new Vec(b).Clone().RotateWith(x, t, 0.6), i => 0.6 * b[i] + t * a[i]);
            Check(x => x.AddScaled(t, new(b)), i => a[i] + t * b[i]);
            Check(x => x.SetStep(new(b), t, x), i => b[i] + t * a[i]);
            Check(x => x.SetAlong(new(b), x, t), i => b[i] + t * (a[i] - b[i]));
            Check(x => x.SetShifted(x, t, new(b), new(c)), i => a[i] + t * (b[i] - c[i]));

            void Check(Action<Vec> operation, Func<int, double> formula)
            {
                var x = new Vec(a).Clone();
                operation(x);
                x.Span.ToArray().Should().Equal(Enumerable.Range(0, a.Length).Select(formula));
            }
        });

    [Fact]
    public void Reductions_agree_with_their_definitions() => Operands.ForAll(200, operands =>
    {
        var (a, b, _, _) = operands;
        double[] products = [.. a.Zip(b, (x, y) => x * y)];

        new Vec(a).Dot(new(b)).Should().BeApproximately(products.Sum(), 1e-13 * products.Sum(Math.Abs));
        new Vec(a).Dot(new(b), a.Length / 2).Should().Be(new Vec(a[(a.Length / 2)..]).Dot(new(b[(a.Length / 2)..])));
        new Vec(a).MaxNorm().Should().Be(a.Select(Math.Abs).Append(0).Max());
        new Vec(a).MaxRatio(new(b)).Should().Be(a.Zip(b, (x, y) => Math.Abs(x / y)).Append(0).Max());
    });

    [Fact]
    public void A_dot_product_adds_four_lanes_in_a_fixed_order()
    {
        // From left to right the first 1 is lost to rounding. In lanes, (1e16 − 1e16) + (1 + 1) loses nothing.
        new Vec([1e16, 1, -1e16, 1]).Dot(new([1, 1, 1, 1])).Should().Be(2);
    }

    [Theory]
    [InlineData(-1e-300), InlineData(1.0000000000000002), InlineData(double.NaN), InlineData(double.PositiveInfinity)]
    public void One_element_outside_the_bounds_is_found_wherever_it_is(double outlier)
    {
        Vec lower = new(Filled(19, 0)), upper = new(Filled(19, 1));
        lower.IsWithin(lower, upper).Should().BeTrue();
        upper.IsWithin(lower, upper).Should().BeTrue();
        for (int i = 0; i < 19; i++)
        {
            var x = upper.Clone();
            x[i] = outlier;
            x.IsWithin(lower, upper).Should().BeFalse();
        }
    }

    [Fact]
    public void Vectors_of_different_lengths_are_refused() =>
        FluentActions.Invoking(() => new Vec(8).Set(new Vec(4))).Should().Throw<ArgumentException>();
}
