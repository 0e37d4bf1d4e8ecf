package org.relopt.internal.input.tree;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;

/** Reads a file of bounded size, in whichever encoding an editor or a spreadsheet saved it. */
public final class TextFile {
    private static byte @Nullable [] piped;

    private TextFile() {}

    /** The text, without a byte-order mark. */
    public static String read(Path file, Consumer<String> warnings) {
        return decode(name(file), bytes(file), warnings);
    }

    /** The same, of a file that has been read. */
    public static String decode(String name, byte[] bytes, Consumer<String> warnings) {
        Charset charset = charset(bytes);
        if (!decodes(bytes, charset)) {
            if (!charset.equals(UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new BadInputException(name + ": is not valid " + charset + " text; save it again as UTF-8");
            }
            refuseMixedEncodings(name, new String(bytes, UTF_8));
            charset = Charset.forName("windows-1252");
            warnings.accept(
                    name + ": is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8");
        }
        int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        String text = new String(bytes, start, bytes.length - start, charset);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(name + ": is not a text file; save it as UTF-8 text, or a workbook as .xlsx");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Text that is mostly UTF-8 would be garbled as Windows-1252, and equal names would come to differ. */
    private static void refuseMixedEncodings(String name, String asUtf8) {
        long invalid = asUtf8.chars().filter(letter -> letter == '\uFFFD').count();
        if (asUtf8.chars().filter(letter -> letter > 127).count() >= 2 * invalid) {
            long line =
                    asUtf8.substring(0, asUtf8.indexOf('\uFFFD') + 1).lines().count();
            throw new BadInputException(name + ", line " + line
                    + ": has a letter in another encoding than the rest; retype it and save the file as UTF-8");
        }
    }

    /** A file as messages name it. */
    public static String name(Path file) {
        return isStandardInput(file) ? "standard input" : file.toString();
    }

    public static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Standard input can be read only once, and a command may look at its file twice. */
    private static synchronized byte[] standardInput() {
        try {
            if (piped == null) {
                piped = System.in.readNBytes(Limits.FILE_BYTES + 1);
            }
        } catch (IOException e) {
            throw new BadInputException("standard input: cannot be read: " + e.getMessage(), e);
        }
        if (piped.length > Limits.FILE_BYTES) {
            throw new BadInputException(
                    "standard input: is " + Limits.TOO_MANY_BYTES + "; leave out what is not needed");
        }
        return piped;
    }

    /** The bytes of a file, of a pipe, or of standard input if the name is "-". */
    public static byte[] bytes(Path file) {
        if (isStandardInput(file)) {
            return standardInput();
        }
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= Limits.FILE_BYTES) {
                byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
                if (bytes.length <= Limits.FILE_BYTES) {
                    return bytes;
                }
            }
            throw new BadInputException(
                    file + ": the file is " + Limits.TOO_MANY_BYTES + "; leave out what is not needed");
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file; check the name and the folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static Charset charset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows itself by the zero byte of its first letter.
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0) ? UTF_16BE : UTF_8;
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
                return false;
            }
        }
        return true;
    }
}
