package napor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "calc",
            "database",
            "web",
            "access",
            "backup",
            "history",
            "settings",
            "papers",
            "records",
            "registry",
            "tabular",
            "measurements",
            "telemetry",
            "condition",
            "energy",
            "checks",
            "wellfield",
            "planning",
            "calculators",
            "imports",
            "loggers",
            "overview",
            "demo");

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage("napor")
                .should()
                .resideInAnyPackage(patterns(ORDER))
                .check(SOURCE);
    }

    @Test
    void aPackageDependsOnlyOnThoseBeforeIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("napor." + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(ORDER.subList(i + 1, ORDER.size())))
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void everyPackageSaysItsJobAndNoTwoClassesShareAName() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            List<Path> sources =
                    files.filter(file -> file.toString().endsWith(".java")).toList();

            assertThat(sources)
                    .allSatisfy(file ->
                            assertThat(file.resolveSibling("package-info.java")).exists());
            assertThat(sources.stream()
                            .map(file -> file.getFileName().toString())
                            .filter(name -> !name.equals("package-info.java")))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theEngineeringIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("napor.calc..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "napor.calc..",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.math..",
                        "java.io",
                        "java.nio.charset",
                        "org.hipparchus..",
                        "org.ejml..",
                        "org.jspecify..",
                        "")
                .check(SOURCE);
    }

    @Test
    void theEngineeringHasNoClock() {
        noClasses()
                .that()
                .resideInAPackage("napor.calc..")
                .should()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now", ZoneId.class)
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class)
                .check(SOURCE);
    }

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "napor." + name + "..").toArray(String[]::new);
    }
}
