package napor.decisions;

/**
 * All that a pump works against, but for the valve. The drawdown is BQ + CQ², and the riser follows Darcy.
 *
 * @param clogging how many times the drawdown has grown since the well was drilled
 */
record SimulatedBorehole(
        double staticM,
        double b,
        double c,
        double clogging,
        double riserM,
        double boreMm,
        double friction,
        double networkM,
        double casingMm,
        double testedM3h) {
    static final double M_PER_MPA = 101.94;

    /** The clean well that needs this head for this flow. */
    static SimulatedBorehole around(
            SimulatedModel model,
            double flowM3h,
            double headM,
            double drawdownM,
            double networkM,
            double friction,
            double testedM3h) {
        double boreMm = model.ratedFlowM3h() <= 10
                ? 50
                : model.ratedFlowM3h() <= 25 ? 80 : model.ratedFlowM3h() <= 65 ? 114 : 150;
        double b = 0.75 * drawdownM / flowM3h;
        double c = 0.25 * drawdownM / (flowM3h * flowM3h);
        double riserM = Math.ceil(headM - networkM + 2 * drawdownM + 10);
        double casingMm = model.diameterMm() + 40;
        double neededM = new SimulatedBorehole(0, b, c, 1, riserM, boreMm, friction, networkM, casingMm, testedM3h)
                .requiredM(flowM3h);
        return new SimulatedBorehole(headM - neededM, b, c, 1, riserM, boreMm, friction, networkM, casingMm, testedM3h);
    }

    SimulatedBorehole clogged(double times) {
        return new SimulatedBorehole(staticM, b, c, times, riserM, boreMm, friction, networkM, casingMm, testedM3h);
    }

    SimulatedBorehole lowered(double byM) {
        return new SimulatedBorehole(
                staticM + byM, b, c, clogging, riserM, boreMm, friction, networkM, casingMm, testedM3h);
    }

    double levelM(double flowM3h) {
        return staticM + clogging * (b + c * flowM3h) * flowM3h;
    }

    /** The head that brings this flow to the wellhead's gauge. */
    double toGaugeM(double flowM3h) {
        double boreM = boreMm / 1000;
        double velocity = flowM3h / 3600 / (Math.PI * boreM * boreM / 4);
        return levelM(flowM3h) + 0.5 + (friction * riserM / boreM + 2) * velocity * velocity / 19.62;
    }

    double requiredM(double flowM3h) {
        return toGaugeM(flowM3h) + networkM;
    }

    /** As the passport has it: of the clean well, at the flow of its pumping test. */
    double passportYieldM3hM() {
        return 1 / (b + c * testedM3h);
    }
}
