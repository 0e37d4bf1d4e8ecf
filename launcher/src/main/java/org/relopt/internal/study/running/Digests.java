package org.relopt.internal.study.running;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.relopt.internal.output.Json;

/** The first 128 bits of SHA-256, in hexadecimal. */
final class Digests {
    private static final int BYTES = 16;

    private Digests() {}

    /** Of a tree of maps and lists. The order of a map's keys makes no difference. */
    static String ofTree(Object tree) {
        MessageDigest digest = sha256();
        digest.update(Json.compact(sorted(tree)).getBytes(StandardCharsets.UTF_8));
        return text(digest);
    }

    private static Object sorted(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, value) -> sorted.put(key.toString(), sorted(value)));
            return sorted;
        }
        return tree instanceof List<?> list ? list.stream().map(Digests::sorted).toList() : tree;
    }

    /** Of the content of a file, or of the files under a folder. */
    static String ofFiles(Path root) {
        MessageDigest digest = sha256();
        try {
            for (Path file : filesUnder(root)) {
                digest.update(Files.readAllBytes(file));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text(digest);
    }

    static List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String text(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
