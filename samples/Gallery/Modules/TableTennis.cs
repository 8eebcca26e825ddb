using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A game to 11, in which each player serves twice. A friend waits for them, and calls them away if it takes too long.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Tables 9.5 and 9.10.
/// </summary>
[Model]
[Connect("a.Ball", "b.Receive"), Connect("a.Out", "b.WinPoint"), Connect("a.Over", "friend.Over")]
[Connect("b.Ball", "a.Receive"), Connect("b.Out", "a.WinPoint"), Connect("b.Over", "friend.Over")]
[Connect("friend.Quit", "a.Quit"), Connect("friend.Quit", "b.Quit")]
public partial class TableTennis(Player first, Player second, WaitingFriend waiting)
{
    [Part] readonly Player a = first;
    [Part] readonly Player b = second;
    [Part] readonly WaitingFriend friend = waiting;

    public TableTennis() : this(new(), new(), new()) { }

    [Result] bool AWins => a.Score == Player.WinningScore;
    [Result] int Points => a.Score + b.Score;
    [Result] int Strokes => a.Strokes + b.Strokes;

    [Start]
    void Begin() => a.ServesFirst = true;
}

[Module]
public partial class Player
{
    public const int WinningScore = 11;

    enum Phase { Wait, Attack, Defense, [Final] GameOver, [Final] Gone }

    [Parameter] public double Accuracy = 0.9;
    [Parameter] public double WaitTime = 4;
    [Parameter] public double StrokeTime = 0.8;

    [State] Phase phase;
    readonly RandomStream strokes = new();
    int lost;
    bool onTarget;

    public bool ServesFirst { get; set; }
    [Result] public int Score { get; private set; }
    [Result] public int Strokes { get; private set; }

    bool Serves => (Score + lost) % 4 < 2 == ServesFirst;

    [Output] partial void Ball();
    [Output] partial void Out();
    [Output] partial void Over();

    protected virtual bool Hits() => strokes.Bernoulli(Accuracy);

    [Timeout(Phase.Wait, Phase.GameOver, After = nameof(WaitTime), If = "Math.Max(Score, lost) == WinningScore", Then = nameof(Over))]
    [Timeout(Phase.Wait, Phase.Attack, If = nameof(Serves))]
    [Timeout(Phase.Wait, Phase.Defense)]
    void Resume() { }

    [Entry(Phase.Attack)]
    void Strike() { Strokes++; onTarget = Hits(); }

    [Timeout(Phase.Attack, Phase.Defense, After = nameof(StrokeTime), If = nameof(onTarget), Then = nameof(Ball))]
    [Timeout(Phase.Attack, Phase.Wait, Then = nameof(LosePoint))]
    void Land() { }

    void LosePoint() { lost++; Out(); }

    [Input, Transition(Phase.Defense, Phase.Attack)]
    void Receive() { }

    [Input, Transition(Phase.Defense, Phase.Wait)]
    void WinPoint() => Score++;

    [Input, Transition(Phase.Wait, Phase.Gone), Transition(Phase.Attack, Phase.Gone), Transition(Phase.Defense, Phase.Gone)]
    void Quit() { }
}

[Module]
public partial class WaitingFriend
{
    enum Phase { Waiting, [Final] Gone }

    [Parameter] public double Patience = 600;

    [State] Phase phase;
    [Result] double Waited;
    [Result] bool GaveUp;

    [Output] partial void Quit();

    [Timeout(Phase.Waiting, Phase.Gone, After = nameof(Patience))]
    void GiveUp() { GaveUp = true; Quit(); }

    [Input, Transition(Phase.Waiting, Phase.Gone)]
    void Over() { }

    [Entry(Phase.Gone)]
    void Leave() => Waited = Now;
}
