package napor.database;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The systems that the portal carries a PostgreSQL for, and their customs. */
public enum Platform {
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
        String system = system();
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

    /** Where this system keeps a user's data of a program. On Windows, the part of the profile that does not roam. */
    public static Path usersDataFolder() {
        Path home = folder("HOME").orElseGet(Platform::accountsHome);
        if (system().startsWith("windows")) {
            return folder("LOCALAPPDATA")
                    .orElse(accountsHome().resolve("AppData/Local"))
                    .resolve("Napor");
        } else if (system().startsWith("mac")) {
            return home.resolve("Library/Application Support/Napor");
        }
        return folder("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve("napor");
    }

    /** What opens an address in the user's browser. Empty where there is no desktop. */
    public static Optional<List<String>> browserCommand(String address) {
        if (system().startsWith("windows")) {
            return Optional.of(List.of("rundll32", "url.dll,FileProtocolHandler", address));
        } else if (system().startsWith("mac")) {
            return variable("SSH_CONNECTION").isPresent() ? Optional.empty() : Optional.of(List.of("open", address));
        }
        return variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).map(display -> List.of("xdg-open", address));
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

    private static String system() {
        return System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    }

    private static Path accountsHome() {
        return Path.of(System.getProperty("user.home")).toAbsolutePath();
    }

    private static Optional<Path> folder(String variable) {
        return variable(variable).map(Path::of).filter(Path::isAbsolute);
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
