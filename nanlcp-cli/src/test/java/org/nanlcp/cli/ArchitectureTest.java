package org.nanlcp.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.plugin.Kind;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.nanlcp");
    private static final List<String> MODULES = List.of(
            "api",
            "build",
            "cad",
            "core",
            "io",
            "cli",
            "server",
            "store",
            "testkit",
            "knapsack",
            "lp.commons",
            "lp.ortools",
            "lp.simplex",
            "nlp.auglag",
            "rounding",
            "search");
    /** The arrows besides those to the API. */
    private static final Map<String, List<String>> ARROWS = Map.of(
            "core",
            List.of("lp.simplex"),
            "cli",
            List.of("core", "io", "server"),
            "server",
            List.of("core", "io", "store"),
            "store",
            List.of("io"),
            "testkit",
            List.of("core"));

    private static String inside(String module) {
        return "org.nanlcp." + module + "..";
    }

    @Test
    void modulesDependOnlyAlongTheArrows() {
        for (String module : MODULES) {
            assertTrue(CLASSES.containPackage("org.nanlcp." + module), module + " was not seen");
            String[] forbidden = MODULES.stream()
                    .filter(other -> !other.equals(module)
                            && !other.equals("api")
                            && !ARROWS.getOrDefault(module, List.of()).contains(other))
                    .map(ArchitectureTest::inside)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(inside(module))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(CLASSES);
        }
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(inside("api"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(inside("api"), "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theCommandAndTheServerUseOnlyPublicApiAndTheTableOfOptions() {
        noClasses()
                .that()
                .resideInAnyPackage(inside("cli"), inside("server"))
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("..internal..").and(not(resideInAnyPackage(inside("io.internal.options")))))
                .check(CLASSES);
    }

    /** A library's message mentions a setting, and each front end spells it in its own way. */
    @Test
    void noLibrarySpellsAFlag() throws IOException {
        Pattern flag = Pattern.compile("\"[^\"\\n]*(?<![\\w-])--[a-z]");
        for (String module : List.of("api", "cad", "core", "io")) {
            try (Stream<Path> files = Files.walk(Path.of("../nanlcp-" + module, "src/main/java"))) {
                assertThat(files.filter(Files::isRegularFile).filter(file -> !file.endsWith("Setting.java")))
                        .isNotEmpty()
                        .allSatisfy(file ->
                                assertThat(file).content(StandardCharsets.UTF_8).doesNotContainPattern(flag));
            }
        }
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.nanlcp.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheCommandTouchesTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackages(inside("cli"), inside("build"))
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    /** They are written as a researcher's method must be. */
    @Test
    void thePublishedMethodsUseOnlyThePluginApi() {
        String methods = inside("core.internal.method.published");
        classes()
                .that()
                .resideInAnyPackage(methods)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(methods)
                        .or(resideInAnyPackage(
                                inside("api"), "java..", "org.jspecify..", "org.apache.commons.math3..")))
                .check(CLASSES);
    }

    /** A set that is computed would take in the next rule without anyone looking at the plugin. */
    @Test
    void noPluginComputesItsRules() {
        noClasses()
                .that()
                .areAssignableTo(Plugin.class)
                .should()
                .callMethod(Rule.class, "values")
                .orShould()
                .callMethodWhere(
                        target(nameMatching("allOf|complementOf|range")).and(target(owner(type(EnumSet.class)))))
                .check(CLASSES);
    }

    /** So would a shared constant for all of them. */
    @Test
    void aPluginThatUnderstandsEveryRuleNamesEachItself() throws ReflectiveOperationException {
        List<Plugin> plugins = Kind.ALL.stream()
                .<Plugin>flatMap(
                        kind -> ServiceLoader.load(kind.type()).stream().map(ServiceLoader.Provider::get))
                .toList();
        assertThat(plugins).hasSizeGreaterThan(15);
        for (Plugin plugin : plugins) {
            if (plugin.understands().size() == Rule.values().length) {
                Class<?> author = plugin.getClass().getMethod("understands").getDeclaringClass();
                if (author.getMethod("understands").isBridge()) {
                    author = author.getSuperclass();
                }
                assertThat(CLASSES.get(author).getMethod("understands").getFieldAccesses())
                        .as(plugin.id())
                        .extracting(JavaFieldAccess::getName)
                        .containsAll(
                                plugin.understands().stream().map(Rule::name).toList());
            }
        }
    }

    @Test
    void theProofsKnowNothingOfTheLocalSearch() {
        noClasses()
                .that()
                .resideInAPackage(inside("search.exact"))
                .should()
                .dependOnClassesThat(resideInAnyPackage(inside("search.lns"))
                        .or(simpleName("Repair"))
                        .or(simpleName("WorkingPlan")))
                .check(CLASSES);
    }
}
