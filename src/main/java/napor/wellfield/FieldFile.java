package napor.wellfield;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import napor.access.IntakeLimit;
import napor.registry.Intake;
import napor.registry.Visible;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** An intake's EPANET file, kept as it came, with what the engineer has added to it. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_INTAKE, deduceAliasInjectionPoints = false)
public class FieldFile extends PanacheEntityBase {
    @Id
    public Long intakeId;

    public String name;
    public byte[] content;
    public String encoding;

    @ElementCollection
    @CollectionTable(name = "field_file_tie", joinColumns = @JoinColumn(name = "intake_id"))
    public List<PumpTie> ties = new ArrayList<>();

    /** By pipe: what a fit to the logs multiplies its friction by. */
    @ElementCollection
    @CollectionTable(name = "field_file_factor", joinColumns = @JoinColumn(name = "intake_id"))
    @jakarta.persistence.MapKeyColumn(name = "pipe")
    @jakarta.persistence.Column(name = "factor")
    public Map<String, Double> factors = new HashMap<>();

    public static @Nullable FieldFile of(Intake intake) {
        return findById(intake.id);
    }

    public Optional<PumpTie> tieOf(String pump) {
        return ties.stream().filter(tie -> tie.pump().equals(pump)).findFirst();
    }
}
