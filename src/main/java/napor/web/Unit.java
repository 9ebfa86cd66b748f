package napor.web;

import napor.calc.Message;

/** The units that figures are shown in. Each one's symbol is the text {@code Unit.<NAME>}. */
public enum Unit {
    NONE,
    M,
    MM,
    MM2,
    L,
    M3,
    M3_H,
    M3_DAY,
    M3_YEAR,
    M3_H_M,
    L_S,
    M_S,
    MPA,
    KGF_CM2,
    BAR,
    S2_M6,
    KW,
    KWH,
    KWH_M3,
    A,
    V,
    HZ,
    RPM,
    MOHM,
    PCT,
    HOURS,
    DAYS,
    MONTHS,
    YEARS,
    DEGREES,
    CELSIUS,
    MG_L;

    /** "Depth, m". */
    public Message label(Message quantity) {
        return this == NONE ? quantity : Message.of("withUnit", quantity, this);
    }
}
