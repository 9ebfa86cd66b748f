package napor.settings;

/** The CDI event that a setting has a new value. It is fired inside the transaction. */
public record SettingsChanged() {}
