package org.relopt.internal.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.TextFile;

/** The parts of an xlsx file, unpacked into memory, and the relationships that lead from one to another. */
final class Archive {
    private final Map<String, byte[]> parts = new HashMap<>();

    /** A link to a part. Its type is a URI, of which Strict and Transitional workbooks share the last word. */
    record Relationship(String id, String type, String part) {}

    Archive(Path file) throws IOException {
        byte[] packed = TextFile.bytes(file);
        if (Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault())) {
            unpack(file, file);
            return;
        }
        // Only a file's directory, at its end, is sure to give the sizes of its entries, and a pipe cannot seek to it.
        Path copy = Files.createTempFile("relopt", ".xlsx");
        try {
            unpack(file, Files.write(copy, packed));
        } finally {
            Files.delete(copy);
        }
    }

    /** Counts the bytes as they come, since the sizes that an archive declares may be false. */
    private void unpack(Path name, Path file) throws IOException {
        int room = Limits.FILE_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] part;
                try (InputStream in = zip.getInputStream(entry)) {
                    part = in.readNBytes(room + 1);
                }
                room -= part.length;
                if (room < 0) {
                    throw new BadInputException(name + ": unpacked, the workbook is " + Limits.TOO_MANY_BYTES
                            + "; save the sheet as CSV, which is smaller");
                }
                CRC32 checksum = new CRC32();
                checksum.update(part);
                if (checksum.getValue() != entry.getCrc()) {
                    throw new IOException("Wrong checksum of " + entry.getName());
                }
                parts.put(normalized(entry.getName()), part);
            }
        }
    }

    boolean has(String part) {
        return parts.containsKey(normalized(part));
    }

    XmlPart open(String part) throws XMLStreamException {
        byte[] bytes = parts.get(normalized(part));
        if (bytes == null) {
            throw new XMLStreamException("No part " + part);
        }
        return new XmlPart(bytes);
    }

    /** False only if the part has no element of this name. It costs far less than parsing. */
    boolean mayHold(String part, String element) {
        String bytes = new String(parts.getOrDefault(normalized(part), new byte[0]), ISO_8859_1);
        return bytes.contains(element) || bytes.indexOf(0) >= 0;
    }

    /** The links from a part, or from the archive itself if the name is empty. */
    List<Relationship> relationships(String part) throws XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> links = new ArrayList<>();
        if (has(list)) {
            for (XmlPart xml = open(list); xml.next(); ) {
                if (xml.is("Relationship")) {
                    String target = xml.attribute("Target");
                    links.add(new Relationship(
                            xml.attribute("Id"),
                            xml.attribute("Type"),
                            normalized(target.startsWith("/") ? target : folder + target)));
                }
            }
        }
        return links;
    }

    /** The part that a link of this type leads to, or else the one of the usual name. */
    static String target(List<Relationship> links, String type, String usual) {
        return links.stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Relationship::part)
                .findFirst()
                .orElse(usual);
    }

    private static String normalized(String name) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : name.toLowerCase(Locale.ROOT).replace('\\', '/').split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
