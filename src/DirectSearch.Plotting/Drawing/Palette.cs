using ScottPlot;

namespace DirectSearch.Plotting;

/// <summary>
/// The colours of all the figures. The hues are Okabe and Ito's, which colour-blind readers can tell apart. No line is
/// dashed, since Skia complains on the console when it writes one to SVG.
/// </summary>
internal static class Palette
{
    public static readonly Color Black = new("#222222");
    public static readonly Color Grey = new("#777777");
    public static readonly Color Pale = new("#E4E4E4");
    public static readonly Color PaleOrange = new("#FBEBCB");
    public static readonly Color Blue = new("#0072B2");
    public static readonly Color Red = new("#D55E00");
    public static readonly Color Green = new("#009E73");

    private static readonly Color[] Hues = [Blue, Red, Green, new("#E69F00"), new("#CC79A7"), new("#56B4E9"), Black];

    /// <summary>For the curve with this index: each hue, then a tint of each.</summary>
    public static Color Curve(int index) =>
        Hues[index % Hues.Length].MixedWith(Colors.White, index / Hues.Length % 2 * 0.55);

    /// <summary>For a contour, from 0 at the best to 1 at the worst.</summary>
    public static Color Contour(double share) => new Color("#8FA3A8").MixedWith(new Color("#DDE3E5"), share);

    /// <summary>The fill below a level, from 0 for the lowest to 1 for the highest.</summary>
    public static Color Shade(double height) => Blue.MixedWith(Colors.White, 0.5 + 0.48 * height);
}
