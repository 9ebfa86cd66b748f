package napor.tabular.table;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import napor.tabular.cells.Line;
import napor.tabular.values.Numeral;

/**
 * Tells the file of a probe that hangs in the well. What such a probe calls its level or its depth is the water over it, which
 * falls when the depth to water grows.
 */
final class Probes {
    private static final Set<String> OF_THE_PUMP =
            Set.of("flow_m3h", "power_kw", "current_a", "frequency_hz", "water_meter_m3", "energy_meter_kwh");
    private static final String PRESSURE = "pressure_mpa";

    private Probes() {}

    /** The fields are changed in place; {@code concepts} are what their headings mean. */
    static void mark(
            List<MappedField> fields,
            List<String> concepts,
            List<Line> sample,
            Schema schema,
            Corrections corrections,
            HeaderBlock block) {
        Column over = DerivedColumn.SUBMERGED.lead();
        boolean probe = concepts.stream().noneMatch(OF_THE_PUMP::contains)
                && (block.isOfProbe()
                        || (!concepts.contains(PRESSURE)
                                && (concepts.contains("temperature_c")
                                        || fields.stream()
                                                .anyMatch(
                                                        field -> field.heading().equals("LEVEL")))));
        boolean depthGiven = corrections.get(DerivedColumn.SENSOR_DEPTH) != null;
        boolean depthSaid =
                block.facts().containsKey(DerivedColumn.SENSOR_DEPTH) || concepts.contains(DerivedColumn.SENSOR_DEPTH);
        boolean marked = false;
        for (int i = 0; i < fields.size(); i++) {
            MappedField field = fields.get(i);
            String concept = concepts.get(i);
            boolean level = (concept.equals(Meaning.LEVEL) && !Phrases.occurs("depthToWater", field.heading()))
                    || (probe && concept.equals("depth"));
            // HOBOware's "Sensor Depth" is under the water, and so it varies.
            boolean varying = concept.equals(DerivedColumn.SENSOR_DEPTH)
                    && field.score() < Meaning.CERTAIN
                    && sample.stream()
                                    .map(line -> Numeral.parse(line.cell(field.index())))
                                    .filter(Objects::nonNull)
                                    .distinct()
                                    .count()
                            > 1;
            if (varying || (level && (probe || depthGiven))) {
                fields.set(
                        i,
                        schema.has(over.name())
                                ? field.reading(schema.column(over.name()), field.unit())
                                : field.as(MappedField.Use.DOUBTFUL));
                marked = true;
            } else if (level && depthSaid) {
                fields.set(i, field.as(MappedField.Use.DOUBTFUL));
            }
        }
        if (probe && (marked || concepts.contains(over.name()) || concepts.contains(Meaning.LEVEL))) {
            // It is the probe's own, and not the wellhead's.
            fields.replaceAll(field -> field.reads(PRESSURE) ? field.as(MappedField.Use.LEFT_OUT) : field);
        }
    }
}
