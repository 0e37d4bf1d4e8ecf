package org.relopt.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.Model;

/** No optimizer names a model, no model names an optimizer, and the launcher names neither. */
class ArchitectureTest {
    private static final String[] HOST = {
        "org.relopt", "org.relopt.solve..", "org.relopt.error..", "org.relopt.internal.."
    };
    private static final String[] MODELS = {
        "org.relopt.lccs..",
        "org.relopt.atn..",
        "org.relopt.mssrap..",
        "org.relopt.threestate..",
        "org.relopt.complexnet..",
        "org.relopt.rbd.."
    };
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.relopt");

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.relopt.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.relopt.api..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theLauncherKnowsNoPlugin() throws IOException {
        noClasses()
                .that()
                .resideInAnyPackage(HOST)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(MODELS)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("org.relopt.optimizer..", "org.relopt.importer..", "org.relopt.kit..")
                .check(PRODUCT);
        assertThat(Files.readString(Shell.ROOT.resolve("launcher/pom.xml")))
                .doesNotContainPattern(Pattern.compile("<artifactId>(plugin|optimizer|importer)-"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lccs", "atn", "mssrap", "threestate", "complexnet", "rbd"})
    void aModelKnowsOnlyTheApiTheKitAndSpecialFunctions(String model) {
        String own = "org.relopt." + model + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        own,
                        "org.relopt.api..",
                        "org.relopt.kit..",
                        "org.hipparchus.special",
                        "java..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void anOptimizerKnowsOnlyTheApiAndTheSharedLibraries() {
        classes()
                .that()
                .resideInAPackage("org.relopt.optimizer..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.relopt.optimizer..", "org.relopt.api..", "org.relopt.kit..", "java..", "org.jspecify..")
                .check(PRODUCT);
        slices().matching("org.relopt.optimizer.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAPackage("org.relopt.optimizer.common.."))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kit", "importer"})
    void theKitAndTheImportersKnowOnlyTheApi(String part) {
        String own = "org.relopt." + part + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(own, "org.relopt.api..", "java..", "javax.xml..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void whatIsPublicOnlyToCrossFoldersIsInternal() {
        noClasses()
                .that()
                .arePublic()
                .and()
                .resideOutsideOfPackages("..internal..", "org.relopt.api..")
                .should()
                .resideInAnyPackage("org.relopt.optimizer.*.*..", "org.relopt.kit..", "org.relopt.importer..")
                .check(PRODUCT);
    }

    @Test
    void pluginsKeepOutOfInternalPackages() {
        noClasses()
                .that()
                .resideInAnyPackage(MODELS)
                .or()
                .resideInAPackage("org.relopt.optimizer..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.relopt.api.internal..")
                .check(PRODUCT);
    }

    @Test
    void renderersReadRecordsAndCallNoModel() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.relopt.internal.report..", "org.relopt.internal.text..", "org.relopt.internal.results..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.relopt.internal.solving..", "org.relopt.internal.operations..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org.relopt.api.(Problem|Explainer|Evaluator)|.*\\.DesignAnalysis")
                .check(PRODUCT);
    }

    @Test
    void nothingKeepsAnInjectorToLookServicesUp() {
        noFields().should().haveRawType("com.google.inject.Injector").check(PRODUCT);
    }

    @Test
    void packagesAreFreeOfCycles() {
        // A model's entry point stands beside its records, and opens the problem that reads them.
        slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(JavaClass.Predicates.assignableTo(Model.class), DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineEndsTheProcessOrPrints() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("org.relopt.internal.cli.Main")
                .and()
                .doNotHaveFullyQualifiedName("org.relopt.internal.cli.Rehearsal")
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }
}
