using DirectSearch.Numerics;
using static DirectSearch.Tests.Fixtures;

namespace DirectSearch.Tests.Numerics;

public sealed class FactorizationTests
{
    [Fact]
    public void Cholesky_solves_a_positive_definite_system() => ForDimensions(1, 20, 40, (n, random) =>
    {
        Vec[] factors = random.Matrix(n, n + 3), matrix = [.. factors.Select(row => factors.Times(row))];
        Vec expected = random.Vector(n), x = matrix.Times(expected);

        Solve(matrix, x).ShouldBeNear(expected, 1e-9);
    });

    [Fact]
    public void Cholesky_leaves_out_a_row_that_repeats_an_earlier_one()
    {
        // Without the second row and column, 4x + 2z = 8 and 2x + 10z = 22.
        Vec[] matrix = [new([4, 4, 2]), new([4, 4, 2]), new([2, 2, 10])];

        Solve(matrix, new([8, 99, 22])).ShouldBeNear(new([1, 0, 2]), 1e-15);
    }

    [Fact]
    public void A_tiled_product_has_the_bits_of_the_plain_sums() => ForDimensions(1, 21, 30, (n, random) =>
    {
        Matrix a = new(5, n), b = new(5, n), c = new(n, n);
        foreach (var row in a.Rows.Concat(b.Rows))
            random.Vector(n).Span.CopyTo(row.Span);

        for (int row = 0; row < n; row += Matrix.TileHeight)
            c.SetProduct(row, firstColumn: 0, a, b, depth: 5);

        for (int i = 0; i < n; i++)
            Of(n, j => c[i][j]).ShouldBeNear(Of(n, j => Enumerable.Range(0, 5).Sum(k => a[k][i] * b[k][j])), 0);
    });

    [Fact]
    public void Selection_agrees_with_sorting() => ForDimensions(1, 40, 60, (n, random) =>
    {
        double[] values = [.. Enumerable.Range(0, n).Select(_ => (double)random.Next(12))];
        int rank = random.Next(n);

        Values.Select([.. values], rank).Should().Be(values.Order().ElementAt(rank));
    });

    [Theory, InlineData(1), InlineData(1e-250), InlineData(1e250)]
    public void The_second_difference_matrix_has_its_known_eigenvalues_at_any_scale(double scale)
    {
        const int N = 12;
        var eigensystem = new Eigensystem(N);
        eigensystem.Decompose(
            [.. Enumerable.Range(0, N).Select(i => Of(N, j => i == j ? 2 * scale : Sq(i - j) == 1 ? -scale : 0))]);

        eigensystem.Values.Span.ToArray().Select(value => value / scale).Order().Should().BeNear(
            [.. Enumerable.Range(1, N).Select(k => 2 - 2 * Math.Cos(k * Math.PI / (N + 1)))], 1e-14);
    }

    [Fact]
    public void Eigenvectors_are_orthonormal_even_for_repeated_and_zero_values() =>
        ForDimensions(1, 25, 80, (n, random) =>
        {
            var factors = random.Matrix(n, random.Next(n + 2));
            double shift = random.Next(-2, 1);
            Vec[] matrix = [.. factors.Select((row, i) => Of(n, j => row.Dot(factors[j]) + (i == j ? shift : 0)))];
            var eigensystem = new Eigensystem(n);
            eigensystem.Decompose([.. matrix.Select(row => row.Clone())]);

            foreach (var (k, vector) in eigensystem.Vectors.Index())
            {
                matrix.Times(vector).ShouldBeNear(Of(n, i => eigensystem.Values[k] * vector[i]), 1e-12);
                eigensystem.Vectors.Times(vector).ShouldBeNear(Of(n, i => i == k ? 1 : 0), 1e-13);
            }
        });

    [Fact]
    public void A_basis_splits_a_vector_into_a_combination_and_an_orthogonal_rest()
    {
        var basis = new GramSchmidt(3, 3);
        basis.TryAdd(new([2, 0, 0]), 0).Should().BeTrue();
        basis.TryAdd(new([5, 1e-9, 0]), 1e-6).Should().BeFalse();
        basis.TryAdd(new([1, 3, 0]), 1e-6).Should().BeTrue();
        Vec vector = new([4, 6, 7]), weights = new(2);

        basis.Express(vector, weights);
        basis.RemoveFrom(vector);

        weights.ShouldBeNear(new([1, 2]), 1e-15);
        vector.ShouldBeNear(new([0, 0, 7]), 1e-15);
        basis.Distance(1).Should().Be(3);
    }

    private static Vec Solve(Vec[] matrix, Vec x)
    {
        var cholesky = new Cholesky(matrix.Length);
        var padded = new Vec(Matrix.Width(x.Length));
        x.Span.CopyTo(padded.Span);
        foreach (var (i, row) in matrix.Index())
            row.Span[i..].CopyTo(cholesky.Upper[i].Span[i..]);
        cholesky.Factorize(matrix.Length);
        cholesky.SolveLower(padded);
        cholesky.SolveUpper(padded);
        return Of(x.Length, i => padded[i]);
    }
}
