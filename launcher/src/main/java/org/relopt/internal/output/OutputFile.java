package org.relopt.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import org.relopt.error.BadInputException;

/** A file that is known to be writable before the work starts, and is then replaced whole or not at all. */
public final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Refuses a path that cannot be written, or that is one of the command's inputs. */
    public static OutputFile checked(Path path, List<Path> inputs) {
        OutputFile file = new OutputFile(path);
        try {
            if (Files.isDirectory(path)) {
                throw file.refusal("it is a folder; name a file");
            }
            if (Files.exists(path)) {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(path, input)) {
                        throw file.refusal("it is an input of this command; choose another name");
                    }
                }
                if (!Files.isWritable(path)) {
                    throw new AccessDeniedException(path.toString());
                }
            }
            if (!file.isDevice()) {
                Files.delete(Files.createFile(scratchBeside(file.target())));
            }
        } catch (IOException failure) {
            throw file.refusal(failure);
        }
        return file;
    }

    public Path path() {
        return path;
    }

    /** Whether the name ends with this, such as ".csv", in any case. */
    public boolean endsWith(String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    public void write(String text) {
        try {
            if (isDevice()) {
                Files.writeString(path, text, StandardOpenOption.APPEND);
            } else {
                replace(target(), StandardCharsets.UTF_8.encode(text));
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    private static void replace(Path target, ByteBuffer bytes) throws IOException {
        Path scratch = scratchBeside(target);
        try {
            try (FileChannel channel =
                    FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
                }
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(true);
            }
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private boolean isDevice() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    /** A link stays a link: the file behind it is replaced. */
    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    private static Path scratchBeside(Path target) {
        return target.resolveSibling(".relopt-" + Long.toHexString(System.nanoTime()) + ".part");
    }

    private BadInputException refusal(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return refusal("its folder does not exist or takes no files; create the folder or choose another path");
        }
        return refusal((failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage())
                + "; choose another path");
    }

    private BadInputException refusal(String reason) {
        return new BadInputException("cannot write " + path + ": " + reason);
    }
}
