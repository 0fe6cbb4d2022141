using Thermo.Core.Tests;
using Thermo.Validation;

namespace Thermo.Reference.Tests;

public class RigTests
{
    private static readonly string Folder = ReferenceData.PathOf("rigs");
    private static readonly Lazy<List<Engine>> Engines = new(() => Engine.All(ReferenceData.PathOf("engines"), Folder));
    private static readonly Lazy<List<WallRig>> Rigs = new(() => WallRig.All(Folder, Engines.Value));

    // It stands here because it shares the resolved solves of the tests below.
    [Fact]
    public void The_validation_page_is_current() =>
        new Page(Engines.Value, Folder, Rigs.Value).Faults(Path.Combine(Repository.Root, "docs", "methods"))
            .Should().BeEmpty("tools/Thermo.Validation writes the page, and must be run after a change of the physics");

    [Theory]
    [InlineData("hendricks-hydrogen-tube", 35)]
    [InlineData("cira-mtp-tc24", 20)]
    [InlineData("methane-channel-cfd", 60)]
    [InlineData("hyprob-demo", 70)]
    public void The_resolved_wall_meets_the_published_one(string name, double kelvins) =>
        Rig(name).Errors(Rig(name).Resolved).Rms().Should().BeLessThan(kelvins);

    [Theory]
    [InlineData("hendricks-hydrogen-tube", 60)]
    [InlineData("cira-mtp-tc24", 20)]
    [InlineData("methane-channel-cfd", 200)]
    public void The_default_wall_meets_the_published_one(string name, double kelvins) =>
        Rig(name).Errors(Rig(name).ByDefault).Rms().Should().BeLessThan(kelvins);

    [Fact]
    public void The_deteriorated_channel_is_warned_of() =>
        Rig("methane-channel-cfd").ByDefault[0].Warnings.Should().Contain(warning => warning.Message.Contains("deterioration"));

    [Fact]
    public void The_resolved_loss_of_total_pressure_meets_the_simulation_of_HYPROB()
    {
        var engine = Engines.Value.Single(each => each.Name == "hyprob-demo");
        (-engine.Change(Curves.CoolantPressure, Rig(engine.Name).Resolved[0]).Value)
            .Should().BeWithin(0.1, of: -engine.Change(Curves.CoolantPressure).Value);
    }

    [Fact]
    public void The_default_limit_on_the_flux_is_below_nearly_every_measured_burnout_in_tubes_of_the_public_database() =>
        BurnoutErrors.Ratios(Folder)["Water (NRC)"]
            .Average(ratio => CoolantLimits.BurnoutShare.Value * ratio > 1 ? 1.0 : 0).Should().BeLessThan(0.05);

    private static WallRig Rig(string name) => Rigs.Value.Single(rig => rig.Name == name);
}
