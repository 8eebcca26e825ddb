namespace Compiled.Simulation.Tests;

public class FlowServiceTests
{
    [Fact]
    public void An_emergency_room_agrees_with_an_independent_simulation() =>
        EmergencyRoom.Replicate(_ => { }, Runs.Of(40)).Reproduces(
            ("Patient.FlowTime", 106.89m, 0.20), ("critical.Time", 98.19m, 0.14), ("others.Time", 112.69m, 0.24), ("Patient.Out", 52_549m, 32),
            ("checkIn.Wait", 7.087m, 0.045), ("triage.Wait", 16.988m, 0.034), ("nurses.Wait", 0.478m, 0.002),
            ("treatment.Wait", 24.168m, 0.079), ("checkOut.Wait", 7.094m, 0.048),
            ("receptionists.Busy", 2.3997m, 0.0015), ("doctors.Busy", 2.2163m, 0.0015), ("nurses.Busy", 0.5100m, 0.0004),
            ("doctors.Capacity", 2.2923m, 0.0010));

    [Fact]
    public void A_tidal_port_agrees_with_an_independent_simulation() =>
        BulkPort.Replicate(_ => { }, Runs.Of(400)).Reproduces(
            ("port.Time", 46.77m, 0.06), ("port.Out", 309.69m, 0.03),
            ("berth.Wait", 16.37m, 0.06), ("inbound.Wait", 6.554m, 0.006), ("outbound.Wait", 5.841m, 0.003),
            ("berth.Busy", 0.8341m, 0.0002), ("loader.Busy", 0.5663m, 0.0001));

    [Fact]
    public void A_toll_plaza_agrees_with_an_independent_simulation() =>
        TollPlaza.Replicate(_ => { }, Runs.Of(80)).Reproduces(
            ("Car.Out", 23_770.9m, 1.6), ("coin.Time", 6.891m, 0.006), ("cash.Time", 41.7m, 1.2), ("tag.Time", 3.373m, 0.003),
            ("coinBooths[0].Busy", 0.5004m, 0.0002), ("coinBooths[1].Busy", 0.1616m, 0.0003),
            ("cashBooths[0].Busy", 0.2457m, 0.0001), ("cashBooths[1].Busy", 0.5520m, 0.0007),
            ("tagBooth.Busy", 0.1663m, 0.0002), ("LeftAtClosedBooth", 2.97m, 0.27));
}
