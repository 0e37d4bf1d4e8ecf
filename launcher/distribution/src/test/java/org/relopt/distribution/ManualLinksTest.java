package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and every page has one that leads to it. */
class ManualLinksTest {
    private static final Path README = Shell.ROOT.resolve("README.md");
    private static final Path ARCHIVE_README = Shell.ROOT.resolve(ManualPage.ARCHIVE_README);

    private record Link(Path page, String target) {
        Path file() {
            String path = target.replaceFirst("#.*", "");
            Path base = page.equals(ARCHIVE_README) ? README : page;
            return path.isEmpty() ? page : base.resolveSibling(path).normalize();
        }

        boolean resolves() {
            int hash = target.indexOf('#');
            return Files.exists(file())
                    && (hash < 0 || ManualPage.read(file()).anchors().contains(target.substring(hash + 1)));
        }
    }

    private static List<Path> pagesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Shell.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<Link> links() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(README, ARCHIVE_README));
        pages.addAll(pagesIn("docs"));
        pages.addAll(pagesIn("examples"));
        return pages.stream()
                .flatMap(page -> ManualPage.read(page).links().stream().map(target -> new Link(page, target)))
                .filter(link -> !link.target().startsWith("http"))
                .toList();
    }

    @Test
    void everyLinkResolves() throws IOException {
        assertThat(links()).isNotEmpty().filteredOn(link -> !link.resolves()).isEmpty();
    }

    @Test
    void everyPageIsLinkedTo() throws IOException {
        List<Path> linked = links().stream()
                .filter(link -> !link.file().equals(link.page()))
                .map(Link::file)
                .toList();
        assertThat(pagesIn("docs")).filteredOn(page -> !linked.contains(page)).isEmpty();
    }

    @Test
    void theIndexListsEveryMethodsPage() throws IOException {
        assertThat(pagesIn("docs/methods"))
                .map(page -> page.getFileName().toString())
                .filteredOn(name -> !name.equals("README.md"))
                .isSubsetOf(ManualPage.read(Path.of("docs/methods/README.md")).links());
    }
}
