using DirectSearch.Engine;

namespace DirectSearch.LocalSearch.Discrete;

/// <summary>A search that moves integers and continuous variables together, and knows which are which.</summary>
internal interface ILatticeSearch
{
    /// <summary>Goes down from a point that has a value, and returns the best that it found.</summary>
    Routine<KnownPoint> Descend(KnownPoint start);
}
