using EulerGen.Samples;

KinovaWrist.Show();
KappaGoniometer.Show();
TelescopeMount.Show();
