package org.relopt.internal.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.relopt.error.BadInputException;

/**
 * An append-only file: a line that names the format, then a record a line, each after its CRC-32. It has one writer,
 * who holds a lock that the operating system releases however the process ends. It uses no channel for reading or
 * writing, because interrupting a thread would close that and drop the lock.
 */
final class Journal implements Closeable {
    static final int FORMAT = 1;

    private static final String TITLE = "relopt runs, format ";
    private static final byte[] HEADER = (TITLE + FORMAT + "\n").getBytes(UTF_8);
    private static final int PREFIX_BYTES = 9;

    /** Where the text of a record lies. */
    record Place(long offset, int length) {}

    private final Path path;
    private final RandomAccessFile file;
    private final boolean writable;
    private long end = HEADER.length;

    Journal(Path path, boolean writable) throws IOException {
        this.path = path;
        this.writable = writable;
        this.file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
        try {
            if (writable && !lock()) {
                throw new BadInputException(path.getParent()
                        + " is in use by another relopt; wait for it to end, or record in another folder");
            }
            checkHeader();
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    private boolean lock() throws IOException {
        try {
            // A range past any content, so that readers are not shut out where locks are mandatory.
            return file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    private void checkHeader() throws IOException {
        byte[] found = new byte[(int) Math.min(file.length(), HEADER.length)];
        file.readFully(found);
        if (!Arrays.equals(found, Arrays.copyOf(HEADER, found.length))) {
            throw new BadInputException(path
                    + (new String(found, UTF_8).startsWith(TITLE)
                            ? " is of a format after " + FORMAT + "; install a newer relopt"
                            : " is not a record of relopt's runs; choose another folder"));
        }
        if (writable && found.length < HEADER.length) {
            file.seek(0);
            file.write(HEADER);
            file.getFD().sync();
        }
    }

    /**
     * Reads every sound record, and cuts off a torn last one. Call it once, before anything else.
     *
     * @return how many whole lines were damaged
     */
    synchronized int scan(BiConsumer<String, Place> reader) throws IOException {
        int damaged = 0;
        byte[] block = new byte[1 << 16];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        file.seek(end);
        for (int count; (count = file.read(block)) > 0; ) {
            int start = 0;
            for (int at = 0; at < count; at++) {
                if (block[at] == '\n') {
                    line.write(block, start, at - start);
                    damaged += offer(line.toByteArray(), reader) ? 0 : 1;
                    end += line.size() + 1;
                    line.reset();
                    start = at + 1;
                }
            }
            line.write(block, start, count - start);
        }
        if (writable && line.size() > 0) {
            file.setLength(end);
        }
        return damaged;
    }

    private boolean offer(byte[] line, BiConsumer<String, Place> reader) {
        if (line.length <= PREFIX_BYTES) {
            return false;
        }
        byte[] text = Arrays.copyOfRange(line, PREFIX_BYTES, line.length);
        boolean sound = prefix(text).equals(new String(line, 0, PREFIX_BYTES, UTF_8));
        if (sound) {
            reader.accept(new String(text, UTF_8), new Place(end + PREFIX_BYTES, text.length));
        }
        return sound;
    }

    private static String prefix(byte[] text) {
        CRC32 checksum = new CRC32();
        checksum.update(text);
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " ";
    }

    /** Returns once the record is on the disk. What a failed write leaves is overwritten or cut off later. */
    Place append(String record) throws IOException {
        byte[] line = (prefix(record.getBytes(UTF_8)) + record + "\n").getBytes(UTF_8);
        Place place;
        synchronized (this) {
            file.seek(end);
            file.write(line);
            place = new Place(end + PREFIX_BYTES, line.length - PREFIX_BYTES - 1);
            end += line.length;
        }
        file.getFD().sync();
        return place;
    }

    synchronized String read(Place place) throws IOException {
        byte[] text = new byte[place.length()];
        file.seek(place.offset());
        file.readFully(text);
        return new String(text, UTF_8);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
