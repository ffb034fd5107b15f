using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace EulerGen.Explorer.Tests;

public sealed class BrowserTests(Site site) : IClassFixture<Site>, IDisposable
{
    public void Dispose() => site.RequireNoComplaints();

    [Fact]
    public async Task APastedQuaternionIsShownInEveryConventionAndKeptInTheAddress()
    {
        await using IPage page = await site.Open();
        await page.Photograph("desktop");
        Assert.Empty(await page.ScrollingSideways());
        string rings = await page.EvaluateExpressionAsync<string>("document.querySelector('#gimbal').innerHTML");

        // SciPy's quaternion for ZYX (40, 10, −25).
        await page.Paste("#quaternion", "w: 0.907475\nx: -0.231715\ny: 0.006213\nz: 0.350369");
        Assert.Equal("40.0 10.0 -25.0 -140.0 170.0 155.0", await page.Row("ZYX"));
        Assert.Equal("-25.0 10.0 40.0 155.0 170.0 -140.0", await page.Row("Ros"));
        Assert.StartsWith(" 0.7544", await page.Read("#matrix"));
        Assert.Equal(36, (await page.QuerySelectorAllAsync("tbody tr")).Length);
        Assert.NotEqual(
            rings, await page.EvaluateExpressionAsync<string>("document.querySelector('#gimbal').innerHTML"));

        await page.SelectAsync("#unit", "radians");
        await page.ClickAsync("tr[data-name='Fanuc'] button");
        await page.WaitForExpressionAsync("location.hash.includes('Fanuc')");
        await page.ReloadAsync();
        await page.WaitForSelectorAsync("#gimbal");
        Assert.Equal("Fanuc", await page.Read("#convention"));
        Assert.StartsWith("w: 0.907475\n", await page.Read("#quaternion"));
        Assert.StartsWith("-0.436 0.175 0.698 ", await page.Row("Fanuc"));

        await page.EvaluateExpressionAsync("location.hash = 'convention=ZXZ&angles=10,20,30'");
        await page.WaitForExpressionAsync("document.querySelector('#convention').value == 'ZXZ'");
        Assert.StartsWith("10.0 20.0 30.0 ", await page.Row("ZXZ"));
    }

    [Fact]
    public async Task TheKeyboardAloneReachesLockAndEveryField()
    {
        await using IPage page = await site.Open("#convention=Aerospace&sliders=40,89,-30");
        Assert.Equal("1.0° from gimbal lock", await page.Read("#lock"));
        foreach (string id in new[] { "convention", "unit", "slider-0", "slider-1" })
        {
            await page.Keyboard.PressAsync("Tab");
            Assert.Equal(id, await page.FocusedId());
        }

        await page.Keyboard.PressAsync("ArrowRight");
        Assert.StartsWith("Gimbal lock.", await page.Read("#lock"));
        Assert.Equal("70.0 90.0 0.0 at lock", await page.Row("ZYX"));
        await page.EmulateMediaFeaturesAsync(
            [new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        await page.Photograph("lock-dark");

        await page.Keyboard.PressAsync("ArrowRight");
        Assert.Equal("40, 91, -30", await page.Read("#angles"));
        foreach (string id in new[]
            {
            "slider-2",
            "angles",
            "quaternion",
            "matrix",
            "",
            "find-rotation",
            "find-angles",
            })
        {
            await page.Keyboard.PressAsync("Tab");
            Assert.Equal(id, await page.FocusedId());
        }
    }

    [Fact]
    public async Task APairGivesADeclarationToCopy()
    {
        await using IPage page = await site.Open();
        await page.Paste("#find-rotation", "[0.9075; -0.2317; 0.0062; 0.3504]");
        await page.Paste("#find-angles", "40°, 10°, −25°");
        Assert.Equal("One convention fits.", await page.Read("#verdict"));
        Assert.Contains("w first", await page.Read(".answer"));

        await page.FocusAsync(".answer button");
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForExpressionAsync("document.querySelector('.answer button').innerText != 'Copy'");
        await page.BrowserContext.OverridePermissionsAsync(site.Address, [OverridePermission.ClipboardReadWrite]);
        Assert.Equal(
            """
            [EulerOrder("ZYX", Unit = AngleUnit.Degrees)]
            [EulerExample(
                Quaternion = [-0.2317, 0.0062, 0.3504, 0.9075],
                Angles = [40, 10, -25])]
            public static partial (float A, float B, float C) ToAngles(Quaternion q);
            """,
            await page.EvaluateExpressionAsync<string>("navigator.clipboard.readText()"));
    }

    [Fact]
    public async Task AtPhoneWidthBadInputGetsAMessageAndStaysText()
    {
        const string Markup = "</textarea><b id=made>bold</b>";
        await using IPage page =
            await site.Open("#convention=nonsense&find-angles=" + Uri.EscapeDataString(Markup), width: 360);
        Assert.Equal(Markup, await page.Read("#find-angles"));
        Assert.Contains("“/textarea” is not a number", await page.Read("#find-angles-fault"));
        Assert.Null(await page.QuerySelectorAsync("#made"));

        string before = await page.Row("ZYX");
        await page.Paste("#quaternion", "1, 2, 3");
        Assert.StartsWith("Found 3 numbers.", await page.Read("#quaternion-fault"));
        Assert.Equal(before, await page.Row("ZYX"));

        await page.Paste("#find-angles", "10 20 30");
        await page.Photograph("phone");
        Assert.Empty(await page.ScrollingSideways());
    }
}
