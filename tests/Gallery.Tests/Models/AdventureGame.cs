namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Fig. 9.15: a walk ends in a pit or at the gold.</summary>
[Model]
public partial class AdventureGame
{
    enum Place { Walk, Check, Pit, [Final] Gold }

    [State] Place place;
    [Counter] int Falls;
    [Result] double FoundAt;

    [Result] bool NeverFell => Falls == 0;

    [Timeout(Place.Walk, Place.Check, After = "2"), Timeout(Place.Pit, Place.Walk, After = "5")]
    void Arrive() { }

    [Timeout(Place.Check, Place.Pit, After = "0", Probability = "0.3", Then = "Falls++")]
    [Timeout(Place.Check, Place.Gold, Then = "FoundAt = Now")]
    void Look() { }
}
