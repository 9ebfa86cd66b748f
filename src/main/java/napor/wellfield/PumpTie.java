package napor.wellfield;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;

/** A pump of an EPANET file, tied to a well. */
@Embeddable
public record PumpTie(
        String pump,
        Long wellId,
        @Enumerated(EnumType.STRING) TieKind takes) {
    /** What the pump takes from the portal. */
    public enum TieKind {
        /** The installed pump's worn curve and power; the water level and the losses stay the file's. */
        CURVE,
        /** The static level, the drawdown and the riser as well: for a file whose pump draws straight from a reservoir. */
        WELL,
        /** Nothing: it is another pump in that well, and keeps the file's curve. */
        NOTHING
    }

    public boolean isInstallation() {
        return takes != TieKind.NOTHING;
    }
}
