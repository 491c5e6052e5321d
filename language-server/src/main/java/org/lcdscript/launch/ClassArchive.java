package org.lcdscript.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class data archive with which Java starts LCDScript in about half the time. A launcher runs this once, in
 * the background, for each pair of Java and jar. Java ignores an archive that was made for another pair.
 */
public final class ClassArchive {
    /** How many archives are kept, so that a few installations can share a cache. */
    private static final int KEPT = 4;

    private static final long PATIENCE_MINUTES = 5;

    private ClassArchive() {}

    /** Takes the file of Java's options, and an empty folder to put {@code classes.jsa} in. */
    public static void main(String[] args) throws IOException, InterruptedException {
        CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(ClassArchive::giveUp);
        Path folder = Path.of(args[1]).toAbsolutePath();
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        List<String> java =
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "@" + args[0]);
        String jar = System.getProperty("java.class.path");
        try {
            Path list = Files.write(scratch.resolve("classes.list"), new Rehearsal(java, jar, scratch).loadedClasses());
            Path partial = scratch.resolve("classes.jsa");
            List<String> dump = new ArrayList<>(java);
            dump.addAll(List.of(
                    "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + partial, "-cp", jar));
            if (new ProcessBuilder(dump).inheritIO().start().waitFor() != 0) {
                throw new IOException("Java did not write the archive");
            }
            // Java crashes on half an archive, so the file gets its name only once it is whole and on the disk.
            partial.toFile().setWritable(true);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, folder.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            delete(scratch);
        }
        deleteOldSiblings(folder);
    }

    private static void deleteOldSiblings(Path folder) throws IOException {
        try (Stream<Path> siblings = Files.list(folder.resolve("..").normalize())) {
            List<Path> newestFirst = siblings.filter(sibling -> Files.exists(sibling.resolve("classes.jsa")))
                    .sorted(Comparator.comparingLong(
                            sibling -> -sibling.toFile().lastModified()))
                    .toList();
            for (Path old : newestFirst.subList(Math.min(KEPT, newestFirst.size()), newestFirst.size())) {
                delete(old);
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static void giveUp() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(1);
    }
}
