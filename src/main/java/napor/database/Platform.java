package napor.database;

import java.util.Locale;

/** The systems that the portal carries a PostgreSQL for. */
enum Platform {
    LINUX_X86("postgres-linux-x86_64", "C.UTF-8"),
    LINUX_ARM("postgres-linux-arm_64", "C.UTF-8"),
    /** Universal binaries, for Intel and Apple processors alike. */
    MAC("postgres-darwin-x86_64", "en_US.UTF-8"),
    WINDOWS("postgres-windows-x86_64", "ru-RU");

    private final String archive;
    private final String characterClasses;

    Platform(String archive, String characterClasses) {
        this.archive = archive;
        this.characterClasses = characterClasses;
    }

    static Platform current() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch", "");
        if (system.startsWith("windows")) {
            return WINDOWS;
        } else if (system.startsWith("mac")) {
            return MAC;
        } else if (system.startsWith("linux") && processor.matches("amd64|x86_64")) {
            return LINUX_X86;
        } else if (system.startsWith("linux") && processor.equals("aarch64")) {
            return LINUX_ARM;
        }
        throw new CannotStart("There is no embedded PostgreSQL for " + system + " on " + processor
                + ". Install PostgreSQL 15 or newer and set NAPOR_DB_URL.");
    }

    String archive() {
        return archive;
    }

    /** A locale that this system always has, and that knows Cyrillic letters for letters. */
    String characterClasses() {
        return characterClasses;
    }

    boolean isLinux() {
        return this == LINUX_X86 || this == LINUX_ARM;
    }
}
