package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was public in the last release is still there, and still means the same to a compiler and to the JVM. */
class ApiCompatibilityIT {
    private static final Path RELEASED = Path.of("src/test/released/api.jar");

    @TempDir
    Path folder;

    @Test
    void theBuiltJarsKeepTheReleasedApi() throws IOException {
        Jar built = new Jar();
        for (String place : List.of("sdk", "plugins")) {
            try (Stream<Path> files = Files.walk(Shell.HOME.resolve(place))) {
                for (Path jar :
                        files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                    built.bundling(jar);
                }
            }
        }
        built.keeping(ApiCompatibilityIT::isPublic);

        assertThat(broken(RELEASED, built.write(folder.resolve("built.jar")))).isEmpty();
        if (Boolean.getBoolean("relopt.release")) {
            built.write(RELEASED);
        }
    }

    @Test
    void aMethodThatPluginsWouldHaveToAddIsNoticed() throws IOException {
        String source = "package sample; public class Api { public interface Hook { void old(); NEW } }";
        Path before = Jar.compile(folder, source.replace("NEW", "")).write(folder.resolve("before.jar"));
        Path after = Jar.compile(folder, source.replace("NEW", "void added();")).write(folder.resolve("after.jar"));
        assertThat(broken(before, after)).containsExactly("sample.Api$Hook");
        assertThat(broken(after, before)).containsExactly("sample.Api$Hook");
    }

    @ParameterizedTest
    @CsvSource({"public, 1", "protected, 1", "'', 0"})
    void aChangedConstructorIsNoticedIfProgramsCanCallIt(String access, int breaks) throws IOException {
        String source = "package sample; public class Api { " + access + " Api(TYPE value) {} }";
        Path before = Jar.compile(folder, source.replace("TYPE", "int")).write(folder.resolve("before.jar"));
        Path after = Jar.compile(folder, source.replace("TYPE", "String")).write(folder.resolve("after.jar"));
        assertThat(broken(before, after)).hasSize(breaks);
    }

    private static boolean isPublic(String entry) {
        if (entry.contains("/internal/") || !entry.startsWith("org/relopt/")) {
            return false;
        }
        try {
            String name = entry.replace(".class", "").replace('/', '.');
            Class<?> type = Class.forName(name, false, ApiCompatibilityIT.class.getClassLoader());
            return Stream.<Class<?>>iterate(type, each -> each != null, Class::getEnclosingClass)
                    .allMatch(each -> Modifier.isPublic(each.getModifiers()));
        } catch (ClassNotFoundException missing) {
            throw new AssertionError(missing);
        }
    }

    private static List<String> broken(Path before, Path after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        List<JApiClass> types = new JarArchiveComparator(options).compare(archive(before), archive(after));
        // No program can call a member that is private to its package.
        Options visible = Options.newDefault();
        visible.setAccessModifier(AccessModifier.PROTECTED);
        new OutputFilter(visible).filter(types);
        return types.stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .map(JApiClass::getFullyQualifiedName)
                .toList();
    }

    private static JApiCmpArchive archive(Path jar) {
        return new JApiCmpArchive(jar.toFile(), "1");
    }
}
