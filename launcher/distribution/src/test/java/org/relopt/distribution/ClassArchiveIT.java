package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script makes a class archive, and never lets it get in the way. */
class ClassArchiveIT {
    @TempDir
    Path scratch;

    private Path home;
    private Shell shell;

    private void install(String name) throws IOException {
        home = scratch.resolve(name);
        for (String folder : List.of("bin", "lib", "plugins")) {
            Files.createDirectories(home.resolve(folder));
            for (Path file : filesIn(Shell.HOME.resolve(folder))) {
                Files.copy(file, home.resolve(folder).resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        shell = new Shell(
                scratch,
                Map.of(
                        "XDG_CACHE_HOME",
                        scratch.resolve("user cache").toString(),
                        "RELOPT_JAVA_OPTS",
                        "-Xlog:class+load:file=loaded.log"));
    }

    @Test
    void isMadeOnceAndAgainWhenItOrAJarChanges() throws IOException {
        install("installation");
        Stream.of(1, 2).parallel().forEach(overlapping -> solveQuietly());
        assertStartsFromAnArchive();
        assertThat(scratch.resolve("loaded.log"))
                .content()
                .contains("CommandLineApp source: shared objects file (top)")
                .as("plugins that the command does not need")
                .doesNotContain("org.relopt.lccs", "org.relopt.importer");
        Path archive = archiveIn(home.resolve("cache"));
        FileTime first = Files.getLastModifiedTime(archive);
        assertStartsFromAnArchive();
        assertThat(Files.getLastModifiedTime(archive)).isEqualTo(first);

        assertThat(archive.toFile().setWritable(true)).isTrue();
        try (RandomAccessFile damaged = new RandomAccessFile(archive.toFile(), "rw")) {
            damaged.seek(damaged.length() / 4);
            damaged.write(new byte[(int) damaged.length() / 2]);
        }
        assertStartsFromAnArchive();

        // A new build can have the same size and modification time, which is all that the JVM compares.
        FileTime second = Files.getLastModifiedTime(archive);
        Files.copy(
                Shell.HOME.resolve("lib/launcher.jar"),
                home.resolve("lib/launcher.jar"),
                StandardCopyOption.COPY_ATTRIBUTES,
                StandardCopyOption.REPLACE_EXISTING);
        assertStartsFromAnArchive();
        assertThat(Files.getLastModifiedTime(archive)).isNotEqualTo(second);
    }

    @Test
    void goesToTheUsersCacheOrNowhereIfTheInstallationCannotHoldIt() throws IOException {
        install("an installation");
        // Files in the folders' places stop even a user whom permissions do not.
        Files.createFile(home.resolve("cache"));
        Path blocked = Files.createFile(scratch.resolve("user cache"));
        solveQuietly();

        Files.delete(blocked);
        assertStartsFromAnArchive();
        assertThat(archiveIn(blocked.resolve("relopt"))).isNotEmptyFile();
    }

    private void solveQuietly() {
        Shell.Done done = shell.run(
                        home.resolve("bin/relopt"),
                        "solve",
                        Shell.ROOT.resolve("examples/complexnet/bridge-5.yaml"),
                        "--json")
                .ok();
        assertThat(done.err()).isEmpty();
        assertThat(done.json().get("status")).isEqualTo("optimal");
    }

    private void assertStartsFromAnArchive() throws IOException {
        solveQuietly();
        // Java 17 archives only its own classes where the installation's path has a space.
        assertThat(Files.readString(scratch.resolve("loaded.log"))).contains("shared objects file (top)");
    }

    private static Path archiveIn(Path folder) throws IOException {
        List<Path> files = filesIn(folder);
        assertThat(files).as("an archive and its key, and no draft").hasSize(2);
        return files.get(0);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
