using Register = System.Numerics.Vector<double>;

namespace DirectSearch.Numerics;

/// <summary>
/// Elements of a result, from the same elements of three vectors and a scalar. As a struct, a formula gets a loop of
/// its own, with the arithmetic inlined.
/// </summary>
internal interface IFormula
{
    double Of(double a, double b, double c, double t);

    Register Of(Register a, Register b, Register c, Register t);
}

/// <summary>The arithmetic of <see cref="Vec"/>, for one element and for a register full.</summary>
internal static class Formulas
{
    public readonly struct Copy : IFormula
    {
        public double Of(double a, double b, double c, double t) => a;
        public Register Of(Register a, Register b, Register c, Register t) => a;
    }

    public readonly struct Scaled : IFormula
    {
        public double Of(double a, double b, double c, double t) => t * a;
        public Register Of(Register a, Register b, Register c, Register t) => t * a;
    }

    public readonly struct Difference : IFormula
    {
        public double Of(double a, double b, double c, double t) => a - b;
        public Register Of(Register a, Register b, Register c, Register t) => a - b;
    }

    public readonly struct Product : IFormula
    {
        public double Of(double a, double b, double c, double t) => a * b;
        public Register Of(Register a, Register b, Register c, Register t) => a * b;
    }

    public readonly struct Quotient : IFormula
    {
        public double Of(double a, double b, double c, double t) => a / b;
        public Register Of(Register a, Register b, Register c, Register t) => a / b;
    }

    public readonly struct Step : IFormula
    {
        public double Of(double a, double b, double c, double t) => a + t * b;
        public Register Of(Register a, Register b, Register c, Register t) => a + t * b;
    }

    public readonly struct SquareStep : IFormula
    {
        public double Of(double a, double b, double c, double t) => a + t * b * b;
        public Register Of(Register a, Register b, Register c, Register t) => a + t * b * b;
    }

    public readonly struct Shifted : IFormula
    {
        public double Of(double a, double b, double c, double t) => a + t * (b - c);
        public Register Of(Register a, Register b, Register c, Register t) => a + t * (b - c);
    }
}
