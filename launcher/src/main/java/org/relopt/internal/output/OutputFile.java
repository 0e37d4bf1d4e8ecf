package org.relopt.internal.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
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
            for (Path input : inputs) {
                // One terminal may well be both read and written.
                if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw file.refusal("it is an input of this command; choose another name");
                }
            }
            Destination.of(path).probe();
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
            Destination.of(path).write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw refusal(failure);
        }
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
