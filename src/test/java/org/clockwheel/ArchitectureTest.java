package org.clockwheel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

/** Which package may know of which. */
@AnalyzeClasses(packages = "org.clockwheel", importOptions = ImportOption.DoNotIncludeTests.class)
final class ArchitectureTest {
    private ArchitectureTest() {}

    @ArchTest
    static final ArchRule DEPENDENCIES_POINT_TOWARDS_THE_PROTOCOLS = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("ui")
            .definedBy("org.clockwheel.ui..")
            .layer("cli")
            .definedBy("org.clockwheel.cli..")
            .layer("lesson")
            .definedBy("org.clockwheel.lesson..")
            .layer("chart")
            .definedBy("org.clockwheel.chart..")
            .layer("scenario")
            .definedBy("org.clockwheel.scenario..")
            .layer("experiment")
            .definedBy("org.clockwheel.experiment..")
            .layer("simulation")
            .definedBy("org.clockwheel.simulation..")
            .layer("protocol")
            .definedBy("org.clockwheel.protocol..")
            .layer("basics")
            .definedBy("org.clockwheel.text..", "org.clockwheel.files..")
            .whereLayer("ui")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("cli")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("lesson")
            .mayOnlyBeAccessedByLayers("ui", "cli")
            .whereLayer("scenario")
            .mayOnlyBeAccessedByLayers("ui", "cli", "lesson")
            .whereLayer("chart")
            .mayOnlyBeAccessedByLayers("ui", "cli", "lesson", "scenario")
            .whereLayer("experiment")
            .mayOnlyBeAccessedByLayers("ui", "cli", "lesson", "scenario", "chart")
            .whereLayer("protocol")
            .mayOnlyAccessLayers("basics")
            .whereLayer("basics")
            .mayNotAccessAnyLayer();

    @ArchTest
    static final ArchRule ONLY_THE_WINDOW_USES_JAVAFX = noClasses()
            .that()
            .resideOutsideOfPackage("org.clockwheel.ui..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("javafx..");

    @ArchTest
    static final ArchRule RULES_HAVE_NO_RANDOMNESS_OR_CLOCK_OF_THEIR_OWN = noClasses()
            .that()
            .resideInAPackage("org.clockwheel.protocol..")
            .should()
            .dependOnClassesThat()
            .haveNameMatching(".*Random.*|java\\.time\\..*|java\\.lang\\.System")
            .orShould()
            .callMethod(Math.class, "random");
}
