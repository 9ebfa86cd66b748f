package napor;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.database.CannotStart;
import napor.database.EmbeddedPostgres;

/**
 * Chooses the data folder. It is never in the program's folder, and a new one never quietly takes the place of a
 * database that the user has.
 *
 * @param working the folder that the portal was started in
 * @param usersFolder the system's place for this user's data
 */
record DataFolders(ProgramFolder program, Path working, Supplier<Path> usersFolder, Consumer<String> say) {
    private static final String DATA = "data";

    /** The folder of a portal on the embedded database. */
    Path forDatabase(Optional<Path> given) {
        if (given.isPresent()) {
            return outsideProgram("NAPOR_DATA_DIR", given.get());
        }
        Path folder = usual();
        List<Path> others = databasesBut(folder);
        List<Path> doomed = others.stream().filter(program::holds).toList();
        boolean isNew = !EmbeddedPostgres.existsIn(folder);
        if (isNew && folder.equals(users()) && others.size() == 1 && doomed.size() == 1) {
            rescue(doomed.get(0));
        } else if (!doomed.isEmpty()) {
            throw new CannotStart(moveOut(doomed.get(0)));
        } else if (isNew && folder.equals(users()) && !others.isEmpty()) {
            throw new CannotStart("The data folder " + folder + " has no database yet, but there is one in "
                    + listed(others) + ". Nothing was changed.\n"
                    + "To go on with it, stop its portal and move that folder to " + folder
                    + ", or name it in NAPOR_DATA_DIR.\n"
                    + "To begin with an empty database, start once with NAPOR_DATA_DIR=" + folder);
        } else if (!others.isEmpty()) {
            say.accept("There is another database in " + listed(others) + ". NAPOR_DATA_DIR chooses which to open.");
        }
        return folder;
    }

    /** The demo has a folder apart from the user's own, or their real work would begin among its wells. */
    Path forDemo(Optional<Path> given) {
        return given.isPresent() || !usual().equals(users())
                ? forDatabase(given)
                : outsideProgram("NAPOR_DATA_DIR", users().resolveSibling(users().getFileName() + "-demo"));
    }

    /** The folder of a portal on an external database, which keeps only backups there. */
    Path forBackups(Optional<Path> given) {
        Stream.of(working, program.path())
                .map(folder -> folder.resolve(DATA).resolve("backups"))
                .filter(backups -> program.holds(backups) && Files.isDirectory(backups))
                .findFirst()
                .ifPresent(backups -> say.accept(
                        "Older backups lie in " + backups + ", which an upgrade replaces. Move them elsewhere."));
        return given.map(folder -> outsideProgram("NAPOR_DATA_DIR", folder)).orElseGet(this::usual);
    }

    Path outsideProgram(String setting, Path given) {
        Path folder = working.resolve(given).normalize();
        if (program.holds(folder)) {
            throw new CannotStart(
                    EmbeddedPostgres.existsIn(folder)
                            ? moveOut(folder)
                            : folder + " is inside the program's folder, which an upgrade replaces. Give " + setting
                                    + " a folder outside " + program.path());
        }
        return folder;
    }

    private Path users() {
        return usersFolder.get();
    }

    private Path usual() {
        return outsideProgram(
                "NAPOR_DATA_DIR", program.withLaunchers() || program.holds(working) ? users() : Path.of(DATA));
    }

    /** Where a start with no settings may have made one: here, in the program, around it, and in its neighbours. */
    private List<Path> databasesBut(Path chosen) {
        List<Path> starts = new ArrayList<>(List.of(working, program.path()));
        Path around = ProgramFolder.real(program.path().resolve(".."));
        starts.addAll(List.of(around, around.resolve("..")));
        starts.addAll(foldersIn(program.path()));
        for (Path neighbour : foldersIn(around)) {
            starts.addAll(List.of(neighbour, neighbour.resolve("quarkus-app")));
        }
        return Stream.concat(starts.stream().map(start -> start.resolve(DATA)), Stream.of(users()))
                .filter(EmbeddedPostgres::existsIn)
                .map(ProgramFolder::real)
                .distinct()
                .filter(folder -> !folder.equals(ProgramFolder.real(chosen)))
                .toList();
    }

    private void rescue(Path doomed) {
        try {
            new EmbeddedPostgres(doomed).moveTo(users());
        } catch (IOException notInOneStep) {
            throw new CannotStart(moveOut(doomed));
        }
        say.accept("The data were moved from " + doomed + ", which an upgrade replaces, to " + users());
    }

    private String moveOut(Path doomed) {
        return "The database in " + doomed + " is inside the program's folder, which an upgrade replaces."
                + " Nothing was changed.\nStop its portal, move that folder outside " + program.path()
                + ", and name its new place in NAPOR_DATA_DIR.";
    }

    private static String listed(List<Path> folders) {
        return folders.stream().map(Path::toString).collect(Collectors.joining(" and in "));
    }

    private static List<Path> foldersIn(Path parent) {
        List<Path> folders = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(parent, Files::isDirectory)) {
            all.forEach(folders::add);
            return folders;
        } catch (IOException closedToThisUser) {
            return folders;
        }
    }
}
