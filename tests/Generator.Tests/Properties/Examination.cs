namespace EulerGen.Tests.Properties;

/// <summary>Runs one declaration on its trials, and holds the results against the oracle.</summary>
public sealed class Examination(Declaration declaration, Caller caller)
{
    private bool KeepsItsNorm => declaration.Job == Job.Rebase
        && declaration.Port("source") is { Form: Form.Quaternion, Shape.IsInteger: false }
        && declaration.Port("result").Form == Form.Quaternion;

    /// <summary>The first fault, with the numbers that show it; null if there is none.</summary>
    public string FirstFault()
    {
        Trial[] trials = new Trials(declaration, new Draws(-1 - declaration.Seed)).Draw();
        Row[] rows = caller.Call([.. trials.Select(trial => trial.Inputs)]);
        (string Port, Row Row)? carried = null;
        foreach ((Trial trial, Row row) in trials.Zip(rows))
        {
            (string Port, Row Row)? before = carried ?? (declaration.Has("near") ? ("near", row) : null);
            try
            {
                Check(trial, row, before);
            }
            catch (Xunit.Sdk.XunitException fault)
            {
                string previous = carried is null ? "" : $"; previous = ({Suite.List(carried.Value.Row["result"])})";
                return $"{fault.Message}\n    {row}{previous}; truth = ({Suite.List(trial.Truth ?? [])})";
            }

            carried = declaration.Says("Continuous") && trial.Pose is not null ? ("result", row) : carried;
        }

        return null;
    }

    private void Check(Trial trial, Row row, (string Port, Row Row)? before)
    {
        if (declaration.FindsAngles)
        {
            new AngleProperties(declaration, trial, row, before).Check();
        }
        else if (trial.Pose is null)
        {
            Assert.True(!declaration.Has("solved") || row["solved"][0] == 0, "bad input was accepted");
        }
        else if (declaration.Job is Job.Compose or Job.Point or Job.Rebase)
        {
            CheckComposition(trial, row);
        }
        else
        {
            CheckRates(trial, row);
        }

        if (declaration.IsBatch && !declaration.Says("Continuous") && trial.Pose is not null)
        {
            Expect.Exactly(caller.Call(trial.Inputs)[0]["result"], row["result"], "alone and in a batch");
        }
    }

    /// <summary>Counts are rounded as they become angles, by more the more turns they hold.</summary>
    private double Bound(Trial trial)
    {
        double ofCounts = declaration.Step is null ? 0 : trial.Truth.Sum(Math.Abs) * Math.PI / declaration.HalfTurn;
        return ((declaration.IsCoordinate ? 16 : 64) + ofCounts) * declaration.Epsilon;
    }

    private void CheckComposition(Trial trial, Row row)
    {
        Assert.True(!declaration.Has("solved") || row["solved"][0] == 1, "good input was refused");
        Rotation expected = declaration.Job == Job.Rebase ? trial.Pose.Value : trial.Frames.ResultOf(trial.Pose.Value);
        if (declaration.Job == Job.Point)
        {
            Expect.Close(expected.Apply(trial.Frames.ToResultAxes(declaration.Forward)), row["result"], Bound(trial));
        }
        else if (KeepsItsNorm)
        {
            double size = Math.Sqrt(row["source"].Sum(part => part * part));
            var unit = new Row { ["result"] = Vectors.Scaled(row["result"], 1 / size) };
            declaration.ExpectRotation("result", unit, expected, Bound(trial));
        }
        else
        {
            declaration.ExpectRotation("result", row, expected, Bound(trial));
        }
    }

    private void CheckRates(Trial trial, Row row)
    {
        Convention convention = declaration.Orders[trial.Order];
        bool findsRates = declaration.Job == Job.ToRates;
        if (findsRates && row["solved"][0] == 0)
        {
            bool isNearLock = declaration.Joints == 3 && convention.Gimbal.FromExtreme(trial.Truth[1]) < 0.01;
            Assert.True(isNearLock, "an angular velocity that the joints can give was refused");
            return;
        }

        double[] rates = convention.InSequence(row[findsRates ? "result" : "rates"]);
        bool inWorld = declaration.Says("Velocity", "World");
        double[] expected = (inWorld ? trial.Frames.World : trial.Frames.Body)
            .Apply(convention.Gimbal.Velocity(trial.Truth, rates, inWorld));
        Expect.Close(expected, row[findsRates ? "velocity" : "result"], Bound(trial) * rates.Sum(Math.Abs));
    }
}
