using static Thermo.Apps.Engines;

namespace Thermo.Apps.Tests.Designs;

// A slot is resolved in one column of cells, which keeps these searches short.
public class ResolvedDesignTests
{
    private static readonly ThrustChamber Tube = ThrustChamber.Expanding(Fluids.Nitrogen, Kelvin(1000)).At(Bar(50))
        .WithContour(ContourOf((0, 20), (200, 20)))
        .WithWall(Solids.CuCrZr, Mm(2))
        .WithHeatFlux(HeatFlux.FromWattsPerSquareMeter(8e6))
        .WithStations(30)
        .CooledBy(Circuit.Of(Fluids.ParaHydrogen, KgPerS(0.2)).Entering(Kelvin(60), Bar(70)).Through(Channels.Slot(Mm(1))));

    [Theory]
    [InlineData(DesignGoal.LeastPressureDrop, 495)]
    [InlineData(DesignGoal.HoldWallTemperature, 485)]
    public void A_design_is_corrected_to_the_resolved_wall(DesignGoal goal, double least)
    {
        static ThrustChamber Resolved(ThrustChamber chamber) => chamber.WithCircuit(circuit => circuit.Using(CircuitModel.Resolved));
        ChannelDesignResult Design(ThrustChamber chamber) => (ChannelDesign.For(chamber).WithWallBelow(Kelvin(500)) with
        {
            Goal = goal,
            ControlPoints = goal == DesignGoal.LeastPressureDrop ? 3 : null,
        }).Solve();

        var result = Design(Resolved(Tube));
        result.IsFeasible.Should().BeTrue();
        result.Chamber.Solve().PeakWallTemperature.Kelvins.Should().BeInRange(least, 500);
        result.Methods.Should().Contain(SpalartAllmaras.Source).And.Contain(source => source.Subject == "The search's coolant side");
        Resolved(Design(Tube).Chamber).Solve().PeakWallTemperature.Kelvins.Should().NotBeInRange(least, 500, "the two models differ here");
    }
}
