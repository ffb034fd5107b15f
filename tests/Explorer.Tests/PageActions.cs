using PuppeteerSharp;

namespace EulerGen.Explorer.Tests;

public static class PageActions
{
    /// <summary>Replaces a field's text in one step, as a paste does.</summary>
    public static async Task Paste(this IPage page, string field, string text)
    {
        await page.EvaluateFunctionAsync(
            "field => { const e = document.querySelector(field); e.focus(); e.select(); }", field);
        await page.Keyboard.SendCharacterAsync(text);
    }

    /// <summary>A field's value, or what any other element shows.</summary>
    public static Task<string> Read(this IPage page, string selector) => page.EvaluateFunctionAsync<string>(
        "selector => { const e = document.querySelector(selector); return e.value || e.innerText; }", selector);

    /// <summary>The cells of a convention's row in the tables.</summary>
    public static Task<string> Row(this IPage page, string name) => page.EvaluateFunctionAsync<string>(
        "name => [...document.querySelectorAll(`tr[data-name='${name}'] td`)].map(cell => cell.textContent).join(' ')",
        name);

    public static Task<string> FocusedId(this IPage page) =>
        page.EvaluateExpressionAsync<string>("document.activeElement.id");

    /// <summary>The page or the cards whose content is wider than they are.</summary>
    public static Task<string[]> ScrollingSideways(this IPage page) => page.EvaluateExpressionAsync<string[]>(
        "[...document.querySelectorAll('html, .card')].filter(e => e.scrollWidth > e.clientWidth).map(e => "
        + "e.innerText)");

    /// <summary>Saves the whole page under artifacts/explorer, for a person to look at.</summary>
    public static Task Photograph(this IPage page, string name)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts", "explorer")).FullName;
        return page.ScreenshotAsync(Path.Combine(folder, name + ".png"), new ScreenshotOptions { FullPage = true });
    }
}
