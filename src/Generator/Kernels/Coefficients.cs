namespace EulerGen.Generator.Kernels;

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

    // atan t = t + t³·P(t²) for |t| ≤ tan(π/8); relative error 3.6e-17.
    public static readonly double[] AtanDouble =
    [
        -0.3333333333333015,
        0.19999999999088872,
        -0.14285714195250798,
        0.11111106653057254,
        -0.09090782398455659,
        0.07690068085497685,
        -0.06641119205977446,
        0.056925281251113444,
        -0.04359062799318326,
        0.021259436913167253,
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
