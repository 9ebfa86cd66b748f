package napor.checks;

import java.util.Map;
import java.util.Objects;
import napor.calc.Message;

/** Something that a check lacks, and the record in which it is entered. Its text is {@code datum.<name>}. */
public record Datum(String name) {
    public enum Place {
        WELL,
        INSTALLATION,
        PUMP,
        MODEL,
        SURVEY,
        LEVEL,
        HOURS,
        ANALYSIS,
        ELECTRICAL,
        LOG
    }

    static final Map<String, Place> PLACES = Map.ofEntries(
            Map.entry("casingDiameterMm", Place.WELL),
            Map.entry("depthM", Place.WELL),
            Map.entry("mainLengthM", Place.WELL),
            Map.entry("mainDiameterMm", Place.WELL),
            Map.entry("inletDepthM", Place.INSTALLATION),
            Map.entry("lengthM", Place.INSTALLATION),
            Map.entry("installedSectionMm2", Place.INSTALLATION),
            Map.entry("motorDiameterMm", Place.PUMP),
            Map.entry("currentA", Place.PUMP),
            Map.entry("motorVoltageV", Place.PUMP),
            Map.entry("npshCurve", Place.MODEL),
            Map.entry("maxFlowM3h", Place.MODEL),
            Map.entry("steelGrade", Place.MODEL),
            Map.entry("flowM3h", Place.SURVEY),
            Map.entry("largestFlowM3h", Place.SURVEY),
            Map.entry("pressureMpa", Place.SURVEY),
            Map.entry("dynamicLevelM", Place.LEVEL),
            Map.entry("levelHistory", Place.LEVEL),
            Map.entry("soundedDepthM", Place.LEVEL),
            Map.entry("runningHours", Place.HOURS),
            Map.entry("sandMgL", Place.ANALYSIS),
            Map.entry("chlorideMgL", Place.ANALYSIS),
            Map.entry("waterTemperatureC", Place.ANALYSIS),
            Map.entry("currentsA", Place.ELECTRICAL),
            Map.entry("voltagesV", Place.ELECTRICAL),
            Map.entry("insulationMohm", Place.ELECTRICAL),
            Map.entry("log", Place.LOG));

    public Message label() {
        return Message.of("datum." + name);
    }

    public Place place() {
        return Objects.requireNonNull(PLACES.get(name), name);
    }
}
