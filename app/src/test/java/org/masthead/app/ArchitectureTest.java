package org.masthead.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.app.config.Role;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.masthead");

    /** Every package directly below {@code org.masthead} but these two is a role. */
    private static final List<String> NOT_ROLES = List.of("org.masthead.platform..", "org.masthead.app..");

    @Test
    void aRoleDependsOnThePlatformAndOnNoOtherRole() {
        slices().matching("org.masthead.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("org.masthead.platform.."))
                .ignoreDependency(resideInAPackage("org.masthead.app.."), alwaysTrue())
                .check(CODE);
    }

    @Test
    void theRendererHasNoDatabase() {
        noClasses()
                .that()
                .resideInAPackage("org.masthead.renderer..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.masthead.platform.db..", "io.vertx.sqlclient..", "java.sql..")
                .check(CODE);
    }

    @Test
    void thePageCacheKnowsNothingOfSitesOrOrigins() {
        noClasses()
                .that()
                .resideInAPackage("org.masthead.gateway.cache..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..sites..", "..origins..", "..gateway.web..")
                .check(CODE);
    }

    @Test
    void rolesTakeTheTimeFromTheirClockAndTheirSettingsFromThePlatform() {
        noClasses()
                .that()
                .resideOutsideOfPackages(NOT_ROLES.toArray(String[]::new))
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "getenv", String.class)
                .orShould()
                .callMethod(System.class, "getenv")
                .check(CODE);
    }

    @Test
    void onlyCommandsPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.masthead.app..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CODE);
    }

    @Test
    void noSqlNamesASchemaSoEachRoleSeesOnlyItsOwnTables() throws IOException {
        List<String> roles = Stream.of(Role.values())
                .map(role -> role.name().toLowerCase(Locale.ROOT))
                .toList();
        var qualified = Pattern.compile(
                "(?i)\\b(from|join|into|update|references|table)\\s+(" + String.join("|", roles) + ")\\.[a-z]");
        var sources = new ArrayList<Path>();
        for (String module : List.of("../gateway", "../services")) {
            try (Stream<Path> files = Files.walk(Path.of(module))) {
                files.filter(file -> file.toString().matches(".*/src/main/.*\\.(sql|java)"))
                        .forEach(sources::add);
            }
        }

        assertThat(sources)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(
                                qualified.matcher(Files.readString(file)).results())
                        .as(file.toString())
                        .isEmpty());
    }
}
