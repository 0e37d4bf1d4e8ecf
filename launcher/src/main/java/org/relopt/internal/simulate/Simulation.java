package org.relopt.internal.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.relopt.internal.input.Records;
import org.relopt.internal.results.Documented;
import org.relopt.internal.results.Documents;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.internal.results.Subject;

/**
 * What {@code simulate} returns.
 *
 * @param estimates in the order of the model's metrics
 * @param whyNotExact why some estimate has no exact value beside it
 */
public record Simulation(
        Subject subject,
        Sampling sampling,
        List<? extends Record> rows,
        long samples,
        List<Estimate> estimates,
        Optional<String> whyNotExact,
        double seconds,
        boolean interrupted,
        List<String> warnings)
        implements Documented {

    private record Document(
            @Inline Documents.Head head,
            Object design,
            long seed,
            long samples,
            double confidence,
            Map<String, StoredEstimate> estimates,
            Optional<Map<String, String>> units,
            Optional<String> whyNotExact,
            double seconds,
            Optional<Boolean> interrupted,
            List<String> warnings) {}

    private record StoredEstimate(
            double estimate,
            @Inline Interval ends,
            String interval,
            OptionalLong events,
            OptionalDouble exact,
            Optional<String> limit) {}

    @Override
    public Record document() {
        Map<String, StoredEstimate> stored = new LinkedHashMap<>();
        estimates.forEach(estimate -> stored.put(estimate.metric(), stored(estimate)));
        return new Document(
                new Documents.Head(subject.model()),
                Records.toTree(rows),
                sampling.seed(),
                samples,
                sampling.confidence(),
                stored,
                Documents.filled(subject.units()),
                whyNotExact,
                seconds,
                Documents.flag(interrupted),
                warnings);
    }

    private StoredEstimate stored(Estimate estimate) {
        return new StoredEstimate(
                estimate.mean(),
                estimate.interval(),
                estimate.events().isPresent() ? "clopper-pearson" : "empirical-bernstein",
                estimate.events(),
                estimate.exact(),
                subject.goal().limit(estimate.metric()).map(estimate::verdict));
    }
}
