namespace EulerGen.Generator.Solvers;

/// <summary>Minimax coefficients, lowest power first, as tools/fit_polynomials.py prints them.</summary>
internal static class Coefficients
{
    // atan t = t + t³·P(t²) for |t| ≤ 1; relative error 3.2e-08.
    public static readonly double[] AtanSingle =
    [
        -0.33333152532577515,
        0.19993767142295837,
        -0.14211001992225647,
        0.10665755718946457,
        -0.07551582157611847,
        0.04320325329899788,
        -0.016362139955163002,
        0.002919213380664587,
    ];

    // atan t = t + t³·P(t²) for |t| ≤ 1; relative error 8.9e-18.
    public static readonly double[] AtanDouble =
    [
        -0.3333333333333307,
        0.19999999999951748,
        -0.14285714282587972,
        0.11111111007338219,
        -0.09090907007728631,
        0.07692279888081577,
        -0.06666404416527762,
        0.05880529768107572,
        -0.05253526608421476,
        0.04722347801838044,
        -0.04219242201649658,
        0.036643134665422954,
        -0.029905714353287843,
        0.021987052356123835,
        -0.013902578321817181,
        0.0071979141686631136,
        -0.002885647647057178,
        0.0008315855454507232,
        -0.00015222065231257137,
        1.3231485576553632e-05,
    ];

    // sin r = r + r³·P(r²) for |r| ≤ π/4; relative error 4.2e-09.
    public static readonly double[] SinSingle =
    [
        -0.16666653752326965,
        0.008332106284797192,
        -0.00019507882825564593,
    ];

    // sin r = r + r³·P(r²) for |r| ≤ π/4; relative error 3.7e-18.
    public static readonly double[] SinDouble =
    [
        -0.1666666666666663,
        0.00833333333332184,
        -0.00019841269829358528,
        2.755731353851404e-06,
        -2.5050734389171043e-08,
        1.5895433279998844e-10,
    ];

    // cos r = 1 + r²·P(r²) for |r| ≤ π/4; relative error 1.2e-10.
    public static readonly double[] CosSingle =
    [
        -0.5,
        0.04166664555668831,
        -0.0013887308305129409,
        2.4432101781712845e-05,
    ];

    // cos r = 1 + r²·P(r²) for |r| ≤ π/4; relative error 6.1e-20.
    public static readonly double[] CosDouble =
    [
        -0.5,
        0.04166666666666659,
        -0.0013888888888872186,
        2.480158728829539e-05,
        -2.755731401512241e-07,
        2.0875678084771047e-09,
        -1.1357336715987828e-11,
    ];
}
