package napor.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoverFilesTest {
    @Test
    void onlyOldUploadsAreCleared(@TempDir Path folder) throws IOException {
        FileTime old = FileTime.from(Instant.now().minus(Duration.ofHours(25)));
        Path left = Files.setLastModifiedTime(moved(Upload.empty(), folder), old);
        Path inUse = moved(Upload.empty(), folder);
        Path another = Files.setLastModifiedTime(Files.createFile(folder.resolve("napor-font-1.ttf")), old);

        LeftoverFiles.clear(folder, LeftoverFiles.OURS);

        assertThat(left).doesNotExist();
        assertThat(inUse).exists();
        assertThat(another).exists();
    }

    private static Path moved(Upload upload, Path folder) throws IOException {
        return Files.move(upload.path(), folder.resolve(upload.path().getFileName()));
    }
}
