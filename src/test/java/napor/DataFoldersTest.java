package napor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFoldersTest {
    private static final String BARE = "project/target/quarkus-app";
    private static final String UNPACKED = "programs/napor-0.2.0";
    private static final Optional<Path> UNSET = Optional.empty();

    private final List<String> said = new ArrayList<>();
    private Path disk;
    private Path users;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        disk = folder.toRealPath();
        users = disk.resolve("home/share/napor");
        Files.createDirectories(disk.resolve(BARE));
        Files.createDirectories(disk.resolve(UNPACKED + "/quarkus-app"));
        Files.createFile(disk.resolve(UNPACKED + "/napor.cmd"));
    }

    @Test
    void theBareJarKeepsDataWhereItIsStartedButNeverInItself() throws IOException {
        assertThat(bare(BARE).forDatabase(UNSET)).isEqualTo(users);
        assertThat(bare(BARE + "/lib").forBackups(UNSET)).isEqualTo(users);
        assertThat(bare("project").forDatabase(UNSET)).isEqualTo(disk.resolve("project/data"));
        database("project/data");
        assertThat(bare("project").forDatabase(UNSET)).isEqualTo(disk.resolve("project/data"));
        assertThat(said).isEmpty();
    }

    @Test
    void theArchiveKeepsDataInTheUsersFolderAndTheDemoApart() {
        assertThat(unpacked("desktop").forDatabase(UNSET)).isEqualTo(users);
        assertThat(unpacked(UNPACKED).forDatabase(UNSET)).isEqualTo(users);
        assertThat(unpacked(UNPACKED).forDemo(UNSET)).isEqualTo(disk.resolve("home/share/napor-demo"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
    void aSettingThatLeadsIntoTheProgramIsRefused() throws IOException {
        Files.createSymbolicLink(disk.resolve("link"), disk.resolve(UNPACKED));

        for (String folder : List.of("data", ".", "quarkus-app/new/data", "../../link/data")) {
            assertThatThrownBy(() -> unpacked(UNPACKED).forDatabase(Optional.of(Path.of(folder))))
                    .hasMessageContaining("inside the program's folder");
        }
        assertThatThrownBy(() -> bare(BARE).outsideProgram("NAPOR_BACKUP_DIR", Path.of("backups")))
                .hasMessageContaining("Give NAPOR_BACKUP_DIR a folder outside");
        assertThat(unpacked(UNPACKED).forDatabase(Optional.of(Path.of("../napor-0.2.0-data"))))
                .isEqualTo(disk.resolve("programs/napor-0.2.0-data"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "desktop/data",
                "data",
                "programs/data",
                "programs/quarkus-app/data",
                "programs/old/quarkus-app/data"
            })
    void anEarlierDatabaseIsNotLeftBehindForAnEmptyOne(String earlier) throws IOException {
        Path found = database(earlier);

        assertThatThrownBy(() -> unpacked("desktop").forDatabase(UNSET))
                .hasMessageContainingAll("there is one in " + found, "NAPOR_DATA_DIR=" + users);
        assertThat(users).doesNotExist();
        assertThat(unpacked("desktop").forDatabase(Optional.of(found))).isEqualTo(found);

        database("home/share/napor");
        assertThat(unpacked("desktop").forDatabase(UNSET)).isEqualTo(users);
        assertThat(said).singleElement().asString().contains("another database in " + found);
    }

    @Test
    void aDatabaseInTheProgramThatCannotSimplyBeMovedStopsTheStart() throws IOException {
        Path doomed = database(BARE + "/data");
        String told = "The database in " + doomed + " is inside";

        assertThatThrownBy(() -> bare("project").forDatabase(UNSET)).hasMessageContaining(told);
        assertThatThrownBy(() -> bare("project").forDatabase(Optional.of(doomed)))
                .hasMessageContaining(told);
        database("home/share/napor");
        assertThatThrownBy(() -> bare(BARE).forDatabase(UNSET)).hasMessageContaining(told);
        assertThat(doomed.resolve("cluster")).exists();
    }

    private DataFolders bare(String working) {
        return folders(BARE, working);
    }

    private DataFolders unpacked(String working) {
        return folders(UNPACKED + "/quarkus-app", working);
    }

    private DataFolders folders(String app, String working) {
        ProgramFolder program = ProgramFolder.around(disk.resolve(app).resolve("quarkus-run.jar"));
        return new DataFolders(program, disk.resolve(working), () -> users, said::add);
    }

    private Path database(String folder) throws IOException {
        Files.createDirectories(disk.resolve(folder).resolve("cluster"));
        Files.createFile(disk.resolve(folder).resolve("password"));
        return disk.resolve(folder);
    }
}
