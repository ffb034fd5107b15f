using Microsoft.AspNetCore.Components;

namespace EulerGen.Explorer.Components;

/// <summary>A part of the page that is drawn again whenever the state changes.</summary>
public abstract class Panel : ComponentBase, IDisposable
{
    [Inject]
    private protected PageState State { get; set; } = null!;

    private protected Pose Pose => State.Pose;

    public void Dispose()
    {
        State.Changed -= StateHasChanged;
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => State.Changed += StateHasChanged;
}
