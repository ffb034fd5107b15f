using EulerGen.Explorer;
using EulerGen.Explorer.Components;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
builder.Services.AddSingleton<PageState>();
await builder.Build().RunAsync();
