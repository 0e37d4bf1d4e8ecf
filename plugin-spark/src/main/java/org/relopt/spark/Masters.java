package org.relopt.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.relopt.api.InputException;

/** The masters of a standalone cluster. Spark itself tries one that is not there for over a minute. */
final class Masters {
    static final String STANDALONE = "spark://";

    private static final int SECONDS_TO_CONNECT = 10;

    private Masters() {}

    /** Refuses a standalone URL unless one of its masters takes a connection. */
    static void requireReachable(String url) {
        if (!url.startsWith(STANDALONE)) {
            return;
        }
        List<CompletableFuture<Optional<String>>> attempts = new ArrayList<>();
        for (String master : url.substring(STANDALONE.length()).split(",", -1)) {
            URI address = address(master);
            // On a thread of its own, since the look-up of a name has no time limit.
            attempts.add(CompletableFuture.supplyAsync(() -> problem(address), Background::start)
                    .completeOnTimeout(
                            Optional.of(master + ": no answer in " + SECONDS_TO_CONNECT + " s"),
                            SECONDS_TO_CONNECT,
                            TimeUnit.SECONDS));
        }
        List<String> problems = new ArrayList<>();
        for (CompletableFuture<Optional<String>> attempt : attempts) {
            Optional<String> problem = attempt.join();
            if (problem.isEmpty()) {
                return;
            }
            problems.add(problem.get());
        }
        throw new InputException(
                "master",
                "cannot reach the Spark master (" + String.join("; ", problems)
                        + "). Check that it is running, and take its URL from its log or its web page");
    }

    private static URI address(String master) {
        try {
            URI address = new URI(STANDALONE + master);
            if (address.getHost() != null && address.getPort() >= 0 && address.getPort() <= 0xFFFF) {
                return address;
            }
        } catch (URISyntaxException malformed) {
            // Refused below.
        }
        throw new InputException(
                "master", "'" + STANDALONE + master + "' needs a host and a port, as in spark://head:7077");
    }

    private static Optional<String> problem(URI address) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(address.getHost() + ":" + address.getPort() + ": "
                    + (failure instanceof UnknownHostException ? "no such host" : failure.getMessage()));
        }
    }
}
