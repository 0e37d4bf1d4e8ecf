package org.relopt.internal.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;

/** Where an output path leads once its links are followed, and the way of writing there that loses nothing. */
sealed interface Destination {
    /** As many as Linux follows. */
    int MOST_LINKS = 40;

    Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/[0-9]+(/task/[0-9]+)?/fd");

    /** Fails if a write would, and changes nothing. */
    void probe() throws IOException;

    void write(byte[] bytes) throws IOException;

    /** Follows one link at a time, since the last may dangle, and /dev/stdout must not lead on to a shell's log. */
    static Destination of(Path path) throws IOException {
        if (path.toString().equals("-")) {
            return new Standard(FileDescriptor.out);
        }
        Path at = path.toAbsolutePath();
        for (int links = 0; links <= MOST_LINKS; links++) {
            Path folder = at.resolveSibling(".").toRealPath();
            if (DESCRIPTORS.matcher(folder.toString()).matches()) {
                return descriptor(folder, at);
            }
            if (!Files.isSymbolicLink(at)) {
                return Files.exists(at) && !Files.isRegularFile(at) ? new Appended(at) : new Replaced(at);
            }
            at = folder.resolve(Files.readSymbolicLink(at));
        }
        throw new IOException("its symbolic links form a loop");
    }

    private static Destination descriptor(Path folder, Path entry) throws IOException {
        // Linux shows a descriptor's mode on its link. One that the shell did not open may be a jar that Java reads.
        if (!Files.exists(entry, LinkOption.NOFOLLOW_LINKS)
                || !Files.getPosixFilePermissions(entry, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE)) {
            throw new IOException("it is not open for writing");
        }
        boolean own = folder.startsWith("/dev")
                || folder.startsWith("/proc/" + ProcessHandle.current().pid());
        if (own && (entry.endsWith("1") || entry.endsWith("2"))) {
            return new Standard(entry.endsWith("1") ? FileDescriptor.out : FileDescriptor.err);
        }
        return new Appended(entry);
    }

    /** Standard output or error. Opening it again by name would give a second position in the same file. */
    record Standard(FileDescriptor stream) implements Destination {
        @Override
        public void probe() {}

        @Override
        public void write(byte[] bytes) throws IOException {
            // The stream is the process's, so it stays open.
            new FileOutputStream(stream).write(bytes);
        }
    }

    /** A device, a pipe, or a file that the shell has opened. */
    record Appended(Path path) implements Destination {
        @Override
        public void probe() throws IOException {
            requireWritable(path);
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            Files.write(path, bytes, StandardOpenOption.APPEND);
        }
    }

    /** An ordinary file, which may not exist yet. It keeps its owner, group and permissions. */
    record Replaced(Path path) implements Destination {
        @Override
        public void probe() throws IOException {
            if (Files.exists(path)) {
                requireWritable(path);
            }
            Files.delete(Files.createFile(scratch()));
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            Path scratch = scratch();
            try {
                boolean alike;
                try (FileChannel channel =
                        FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    alike = copyAttributesTo(scratch);
                    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                        channel.write(rest);
                    }
                    channel.force(true);
                }
                if (alike) {
                    Files.move(scratch, path, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    // Only root can give a file away. The scratch file has shown that there is room to write in place.
                    Files.delete(scratch);
                    Files.write(path, bytes, StandardOpenOption.TRUNCATE_EXISTING);
                }
            } finally {
                Files.deleteIfExists(scratch);
            }
        }

        /** Says whether the scratch file could be given the owner and the group too. */
        private boolean copyAttributesTo(Path scratch) throws IOException {
            PosixFileAttributeView view = Files.getFileAttributeView(scratch, PosixFileAttributeView.class);
            if (view == null || !Files.exists(path)) {
                return true;
            }
            PosixFileAttributes old = Files.readAttributes(path, PosixFileAttributes.class);
            PosixFileAttributes fresh = view.readAttributes();
            view.setPermissions(old.permissions());
            try {
                if (!fresh.group().equals(old.group())) {
                    view.setGroup(old.group());
                }
                if (!fresh.owner().equals(old.owner())) {
                    view.setOwner(old.owner());
                }
                return true;
            } catch (FileSystemException notPermitted) {
                return false;
            }
        }

        private Path scratch() {
            return path.resolveSibling(".relopt-" + Long.toHexString(System.nanoTime()) + ".part");
        }
    }

    private static void requireWritable(Path path) throws AccessDeniedException {
        if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
    }
}
