package napor.decisions;

import java.time.LocalDate;

/** Wells for worked cases: their pumps are just as catalogued, and were installed three years before {@link #AS_OF}. */
final class CaseWells {
    static final LocalDate AS_OF = LocalDate.of(2026, 10, 15);
    static final LocalDate READ_ON = AS_OF.minusDays(5);
    static final LocalDate INSTALLED_ON = LocalDate.of(2023, 10, 1);

    private CaseWells() {}

    /** Gives this flow for 15 hours a day into a network at 20 m, and loses {@code valveM} in its valve. */
    static SimulatedWell filling(SimulatedModel model, double flowM3h, double valveM, double testedM3h) {
        SimulatedPump pump = SimulatedPump.asCatalogued(model);
        return new SimulatedWell(
                pump,
                SimulatedBorehole.around(model, flowM3h, pump.headM(flowM3h, 1) - valveM, 8, 20, 0.04, testedM3h),
                valveM / (flowM3h * flowM3h),
                new SimulatedDemand("reservoir", flowM3h * 15 / 24, 0, 0));
    }

    /** A pump of 25 m³/h and 100 m on a converter that needs 75 m. The day's peak is 1.7 times its mean. */
    static SimulatedWell holdingPressure(double meanM3h) {
        SimulatedModel model = SimulatedModel.of(25, 100);
        return new SimulatedWell(
                SimulatedPump.asCatalogued(model),
                SimulatedBorehole.around(model, meanM3h, 75, 0.3 * meanM3h, 30, 0.04, 30),
                0,
                new SimulatedDemand("pressure", meanM3h, 0, 0.7));
    }

    static SimulatedWell worn(SimulatedWell well, double leak) {
        return well.with(well.pump().leaking(leak));
    }

    /** The card, the installation and the hours; {@code card} overrules the card's cells. */
    static void register(UtilityFiles files, String number, SimulatedWell well, Object... card) {
        files.card(number, well, card);
        files.installation(number, well, INSTALLED_ON, null);
        files.hours(number, well, INSTALLED_ON, AS_OF);
    }

    /** One point at the working flow, with the static level. */
    static void survey(UtilityFiles files, String number, LocalDate date, SimulatedWell well) {
        files.survey(
                number,
                date,
                well.heldTo(well.fullFlowM3h()),
                "static_level_m",
                well.hole().staticM());
    }

    /** An intake of one well, surveyed once. */
    static WellAnswers surveyedOnce(String intake, SimulatedWell well, Object... card) {
        UtilityFiles files = new UtilityFiles(intake);
        register(files, "1", well, card);
        if (well.demand().holdsPressure()) {
            files.survey("1", READ_ON, well.onConverter(well.demand().meanM3h()));
        } else {
            survey(files, "1", READ_ON, well);
        }
        return imported(files);
    }

    /** Well 1 of the files. */
    static WellAnswers imported(UtilityFiles files) {
        files.importAll();
        return files.answers("1", AS_OF);
    }
}
