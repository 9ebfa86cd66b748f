package napor.imports;

import java.time.LocalDate;
import napor.registry.Intake;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/** What to export. Null is no restriction; both days are included. */
public record ExportScope(
        @Nullable Intake intake,
        @Nullable Well well,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {}
