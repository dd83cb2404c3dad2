using System.Numerics;
using System.Runtime.InteropServices;

namespace DirectSearch.Numerics.Interpolation;

/// <summary>k(t) = w₁t + t² + w₃t³ + w₄t⁴. A larger weight makes the terms of its degree cheaper in a fit.</summary>
/// <remarks>
/// With w₁ = ∞ and w₃ = w₄ = 0 the fit is Powell's quadratic with the least Frobenius norm of the Hessian (Mathematical
/// Programming 100, 2004). A finite w₁ makes the system positive definite, wherever the points lie. The higher terms
/// take up what no quadratic explains, so distant points and curved valleys do not spoil the slope at the origin.
/// </remarks>
internal readonly record struct PolynomialKernel(double Linear, double Cubic, double Quartic)
{
    /// <summary>xᵢ ← k(scale·xᵢ), in a row of a matrix, from the register that holds one element.</summary>
    public void Apply(Vec x, double scale, int first)
    {
        Vector<double> linear = new(Linear), cubic = new(Cubic), quartic = new(Quartic), one = Vector<double>.One;
        foreach (ref var item in MemoryMarshal.Cast<double, Vector<double>>(x.Span)[(first / Vector<double>.Count)..])
        {
            var t = scale * item;
            item = t * (linear + t * (one + t * (cubic + t * quartic)));
        }
    }

    public double Slope(double t) => Linear + t * (2 + t * (3 * Cubic + t * 4 * Quartic));

    public double Curvature(double t) => 2 + t * (6 * Cubic + t * 12 * Quartic);
}
