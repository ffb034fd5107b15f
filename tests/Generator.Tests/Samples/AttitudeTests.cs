using System.Globalization;
using System.Text.RegularExpressions;

namespace EulerGen.Tests.Samples;

public partial class AttitudeTests
{
    private static readonly Gimbal Zyx = Gimbal.Of("ZYX", degrees: true);

    // Every case holds yaw 90, pitch 0 and roll 90 at the time 1.5, and then a roll of 180 at 2.
    [Theory]
    [InlineData("1.5 0 0 0 0.5 0.5 0.5 0.5\n2 0 0 0 1 0 0 0", "utf-8")]
    [InlineData("Run 3\n# timestamp tx ty tz qx qy qz qw (metres) and a remark\n\n1.5\t0  0 0 5e-1 .5 .5 .5\r\n# pause\r\n2 0 0 0 1 0 0 0\r\n", "utf-8+bom")]
    [InlineData("time,qx,qy,qz,qw\n1.5,0.5,0.5,0.5,0.5\n2,1,0,0,0\n", "utf-16BE")]
    [InlineData("Größe, 2024\r\n;;;;\r\nTime (s);W;X;Y;Z\r\ns;-;-;-;-\r\n1,5;0,5;0,5;0,5;0,5\r\n;;;;\r\n2;0;−1,0;0;0\r\n", "utf-16+bom")]
    [InlineData("#timestamp [ns], p_x [m], q_RS_w [], q_RS_x [], q_RS_y [], q_RS_z []\n1.5,9,8192,8192,8192,8192\n2,9,0,16384,0,0", "utf-8")]
    [InlineData("\"t\",\"note\",\"o.z\",\"o.y\",\"o.x\",\"o.w\",\"more\"\n\"1,5\",\"é, ok\",\"0,5\",\"0,5\",\"0,5\",\"0,5\",\n2,,0,0,1,0,x", "latin1")]
    [InlineData("t,q0,q1,q2,q3\n1.5,0.5,0.5,0.5,0.5\n2,0,1,0,0", "utf-8", "--scalar", "first")]
    [InlineData("t,d_q[0],d_q[1],d_q[2],d_q[3],q[0],q[1],q[2],q[3]\n1.5,1,0,0,0,.5,.5,.5,.5\n2,1,0,0,0,0,1,0,0", "utf-8", "--scalar", "first")]
    [InlineData("t,q[0],q[1],q[2],q[3],q_d[0],q_d[1],q_d[2],q_d[3]\n1.5,1,0,0,0,.5,.5,.5,.5\n2,1,0,0,0,0,1,0,0", "utf-8", "--scalar", "first", "--columns", "q_d")]
    [InlineData("t,goal_x,goal_y,goal_z,goal_w,q[x],q[y],q[z],q[w]\n1.5,0,0,0,1,.5,.5,.5,.5\n2,0,0,0,1,1,0,0,0", "utf-8")]
    [InlineData("t,q1,q2,q3,q4,q5,o.x,o.y,o.z,o.w\n1.5,0,0,0,1,0,.5,.5,.5,.5\n2,0,0,0,1,0,1,0,0,0", "utf-8")]
    [InlineData("t,qx,qy,qz,qw,aw,ax,ay,az\n1.5,0,0,0,1,.5,.5,.5,.5\n2,0,0,0,1,0,1,0,0", "utf-8", "--columns", "aw,ax,ay,az")]
    [InlineData("t,k,j,i,real\n1.5,.5,.5,.5,.5\n2,0,0,1,0", "utf-8", "--columns", "Real, i, j, k", "--scalar", "first")]
    [InlineData("Time,W Element,X Element,Y Element,Z Element\n1.5,.5,.5,.5,.5\n2,0,1,0,0", "utf-8")]
    [InlineData("Time,Element 1,Element 2,Element 3,Element 4\n1.5,.5,.5,.5,.5\n2,1,0,0,0", "utf-8", "--scalar", "last")]
    [InlineData("Run 3:\n```csv\nt,qx,qy,qz,qw\n1.5,.5,.5,.5,.5\n2,1,0,0,0\n```\nThat is all of run 3.", "utf-8")]
    [InlineData("~~~\r| t | x | y | z | w |\r|---|--:|--:|--:|--:|\r| 1.5 | .5 | .5 | .5 | .5 |\r| 2 | 1 | 0 | 0 | 0 |\r~~~\r", "utf-8")]
    public async Task LogsAreReadAsPeopleSaveThem(string text, string encoding, params string[] options)
    {
        using var scratch = new Scratch();
        Outcome outcome = await Programs.Run(
            "samples/Attitude", [scratch.Write("log", text, encoding), .. options], ("LANG", "de_DE.UTF-8"));
        Assert.Equal((0, "time,yaw,pitch,roll\n1.5,90,0,90\n2,0,0,180\n"), (outcome.ExitCode, outcome.Output));
    }

    [Theory]
    [InlineData("", "line 1: there are no rotations")]
    [InlineData("title\n1,0,0,0,1", "line 2: no header")]
    [InlineData("t,q1,q2,q3,q4\n1,0,0,0,1", "line 1: .*--scalar")]
    [InlineData("ax,ay,az,aw,bx,by,bz,bw\n0,0,0,1,0,0,0,1", "line 1: more than one quaternion")]
    [InlineData("1 0 0\n2 0 0 0 0 0 0 1", "line 1: expected 8 numbers")]
    [InlineData("1 0 0 0 0 0 0 1\n\n2 0 0 0 0 0 1", "line 3: found 7 values")]
    [InlineData("x,y,z,w\n0,0,0,1\n0,5,0,5,0,5,0,5", "line 3: found 8 values")]
    [InlineData("x,y,z,w\n0,0,0,1\n0,NaN,0,1", "line 3: 'NaN' in column 'y'")]
    [InlineData("x,y,z,w\n0,0,0,1\n#N/A,0,0,1", "line 3: '#N/A' in column 'x'")]
    [InlineData("x,y,z,w\n0,0,0,0", "line 2: a quaternion of length 0")]
    [InlineData("x;y;z;w\n0,5;0;0;1\n1.234;0;0;1", "line 3: .*one decimal mark")]
    [InlineData("# x y z w\n0 0 0 1\n# w x y z\n1 0 0 0", "line 3: the columns change")]
    [InlineData("t a b c e1 e2 e3 e4\n1 0 0 0 1 0 0 0", "line 1: .*--scalar")]
    [InlineData("x,y,z,x,y,z,w\n1,2,3,0,0,0,1", "line 1: more than one quaternion")]
    [InlineData("x,y,z,w\n0,0,0,1", "line 2: no header above this row has the columns 'imu'", "--columns", "imu")]
    [InlineData("a,b,c,d\n0,0,0,1", "line 1: --columns does not say which one is w", "--columns", "a,b,c,d")]
    [InlineData("a,b,c,d\n0,0,0,1", "line 1: .*four different columns", "--columns", "a,b,c,c", "--scalar", "last")]
    [InlineData("```\nx,y,z,w\n0,0,0,1\n```\n0,0,oops,1", "line 5: 'oops'")]
    [InlineData("1 2 3 4 5 6 7 8 9 10 11 12", "line 1: these twelve numbers are not a KITTI pose")]
    [InlineData("1 0 0 0 0 1 0 0 0 0 1 0\n1 0 0 0 1 0 0 0 1 5 6 7", "line 2: these twelve")]
    [InlineData("1 0 0 0 0 1 0 0 0 0 1 0\n1 0 0 0 0 1 0", "line 2: found 7 values, but a KITTI row has 12")]
    [InlineData("0 0 0 0 0 0 0 1", "--from and --to go together", "--to", "ros")]
    public async Task ABadLogGetsItsLineNumberAndPrintsNothing(string text, string message, params string[] options)
    {
        using var scratch = new Scratch();
        Outcome outcome = await Programs.Run("samples/Attitude", [scratch.Write("log", text), .. options]);
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Matches(message, outcome.Errors);
    }

    [Fact]
    public async Task ATimeThatASpreadsheetWouldRunStaysText()
    {
        using var scratch = new Scratch();
        string[] typed = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\" =1,2\"", "a;=1", "-1.5", "12:00"];
        string[] written = ["'=1+1", "'+A1", "'-A1", "'@SUM(A1)", "\"'=1,2\"", "\"a;=1\"", "-1.5", "12:00"];
        string log = "t,x,y,z,w\n" + string.Concat(typed.Select(time => time + ",0,0,0,1\n"));
        Outcome outcome = await Programs.Run("samples/Attitude", [scratch.Write("log", log)]);
        Assert.Equal(written.Select(time => time + ",0,0,0"), outcome.Output.Split('\n')[1..^1]);
    }

    [Fact]
    public async Task TheBuiltInManoeuvreBreaksOnlyTheTextbook()
    {
        Outcome outcome = await Programs.Run("samples/Attitude", []);
        double[] errors =
        [
            .. Degrees()
                .Matches(outcome.Errors)
                .Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture)),
        ];
        Assert.Contains("1.0,25,90,0\n", outcome.Output);
        Assert.InRange(errors[0], 0, 1e-4);
        Assert.InRange(errors[1], 1, 180);
    }

    [Fact]
    public async Task AFileLargerThanTheHeapStreams()
    {
        using var scratch = new Scratch();
        File.WriteAllLines(
            scratch.PathOf("log"),
            Enumerable.Range(0, 60_000).Select(i => $"{i} 0.{new string('1', 300)} 0 0 0.1 0.2 0.3 0.9"));
        Outcome outcome =
            await Programs.Run("samples/Attitude", [scratch.PathOf("log")], ("DOTNET_GCHeapHardLimit", "0x1000000"));
        Assert.StartsWith("60000 rotations", outcome.Errors);
    }

    [SkippableFact]
    public async Task ARealTrajectoryIsRebuiltByItsAngles()
    {
        string path = Repository.SharedData("freiburg1_xyz-groundtruth.txt");
        string[][] rows =
        [
            .. (await Programs.Run("samples/Attitude", [path])).Output.Split('\n')[1..^1].Select(row => row.Split(',')),
        ];
        Assert.Equal(3000, rows.Length);
        foreach (var (given, row) in File.ReadLines(path).Skip(3).Select(line => line.Split(' ')).Zip(rows))
        {
            Assert.Equal(given[0], row[0]);
            Assert.InRange(
                Gimbal.Of("ZYX", degrees: true)
                    .Compose(Repository.Numbers(row[1..]))
                    .AngleTo(Rotation.Of(Repository.Numbers(given[4..]))),
                0,
                1e-6);
        }
    }

    [Theory]
    [InlineData(" ")]
    [InlineData(",", "--tare")]
    public async Task KittiPosesAreReadAcrossBlocks(string delimiter, params string[] options)
    {
        using var scratch = new Scratch();
        var draws = new Draws(12);
        Rotation[] poses = [Rotation.Identity, .. Enumerable.Range(0, 1100).Select(_ => draws.Rotation())];
        IEnumerable<string> Numbers(Rotation pose) => pose.Matrix.Chunk(3)
            .SelectMany(row => row.Append(draws.Between(-500, 500)))
            .Select(number => number.ToString("e6", CultureInfo.InvariantCulture));
        File.WriteAllLines(scratch.PathOf("poses"), poses.Select(pose => string.Join(delimiter, Numbers(pose))));

        double[][] rows = await Rows([scratch.PathOf("poses"), .. options]);
        Assert.Equal(Enumerable.Range(1, poses.Length), rows.Select(row => (int)row[0]));
        Assert.InRange(poses.Zip(rows).Max(pair => Zyx.Compose(pair.Second[1..]).AngleTo(pair.First)), 0, 2e-6);
    }

    // The log starts at a yaw of 30°, and then pitches by 10° and rolls by 20°.
    [Theory]
    [InlineData("--from ros --to aircraft", new double[] { 60, 0, 0, 60, -10, 20 })]
    [InlineData("--from aircraft --to ros", new double[] { 60, 0, 0, 60, -10, 20 })]
    [InlineData("--from ros --to ros", new double[] { 30, 0, 0, 30, 10, 20 })]
    [InlineData("--tare", new double[] { 0, 0, 0, 0, 10, 20 })]
    [InlineData("--tare --from ros --to aircraft", new double[] { 0, 0, 0, 0, -10, 20 })]
    public async Task AnglesAreGivenInAnotherSystemOrFromTheFirstRow(string options, double[] expected)
    {
        using var scratch = new Scratch();
        static string Row(params double[] angles) =>
            string.Join(
                ',', Zyx.Compose(angles).Quaternion.Select(part => part.ToString(CultureInfo.InvariantCulture)));
        string log = scratch.Write("log", $"x,y,z,w\n{Row(30, 0, 0)}\n{Row(30, 10, 20)}");
        double[][] rows = await Rows([log, .. options.Split(' ')]);
        Expect.Close(expected, [.. rows.SelectMany(row => row[1..])], 1e-4);
    }

    private static async Task<double[][]> Rows(string[] arguments)
    {
        Outcome outcome = await Programs.Run("samples/Attitude", arguments);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return [.. outcome.Output.Split('\n')[1..^1].Select(row => Repository.Numbers(row.Split(',')))];
    }

    [GeneratedRegex(@"\S+(?= degrees)")]
    private static partial Regex Degrees();
}
