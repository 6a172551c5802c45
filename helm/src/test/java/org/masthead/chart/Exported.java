package org.masthead.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The series that were scraped: for each metric, every label with its values. */
final class Exported {
    private static final String SELECTOR = "\\b([a-z_]+)\\{([^}]*)}";

    /** Metrics of kube-state-metrics. */
    private static final String OF_OTHERS = "kube_cronjob_.*";

    /** Prometheus adds these. */
    private static final Set<String> OF_THE_TARGET = Set.of("job", "instance");

    private final Map<String, Map<String, Set<String>>> metrics = new HashMap<>();

    void add(String scrape) {
        find("(?m)^([a-z_]+)(\\{.*})? ", scrape).forEach(series -> {
            var labels = metrics.computeIfAbsent(series.group(1), _ -> new HashMap<>());
            find("(\\w+)=\"([^\"]*)\"", String.valueOf(series.group(2)))
                    .forEach(label -> labels.computeIfAbsent(label.group(1), _ -> new HashSet<>())
                            .add(label.group(2)));
        });
    }

    Set<String> names() {
        return metrics.keySet();
    }

    Set<String> values(String metric, String label) {
        return metrics.getOrDefault(metric, Map.of()).getOrDefault(label, Set.of());
    }

    /** The metrics, labels and values that a query names, and that were not scraped. */
    List<String> lacks(Queries.Query query) {
        List<MatchResult> selectors = find(SELECTOR, query.expression()).toList();
        var lacking = new ArrayList<String>();
        find("\\b[a-z]+_\\w+\\b(?![({])", query.expression()).forEach(bare -> lacking.add("a job for " + bare.group()));
        if (selectors.stream().allMatch(selector -> selector.group(1).matches(OF_OTHERS))) {
            return lacking;
        }
        for (MatchResult selector : selectors) {
            String metric = selector.group(1);
            if (!metrics.containsKey(metric)) {
                lacking.add(metric);
            }
            find("(\\w+)!?=\"([^\"]*)\"", selector.group(2))
                    .filter(label -> !OF_THE_TARGET.contains(label.group(1)))
                    .filter(label -> !values(metric, label.group(1)).contains(label.group(2)))
                    .forEach(label -> lacking.add(metric + " with " + label.group()));
            Stream.of(
                            find("\\bby \\(([^)]*)\\)", query.expression()),
                            find("(\\w+)=~", selector.group(2)),
                            find("\\{\\{(?: \\$labels\\.)?(\\w+) ?}}", query.text()))
                    .flatMap(found -> found)
                    .flatMap(found -> Stream.of(found.group(1).split(", ")))
                    .filter(label -> !OF_THE_TARGET.contains(label)
                            && values(metric, label).isEmpty())
                    .forEach(label -> lacking.add(metric + " by " + label));
        }
        return lacking;
    }

    private static Stream<MatchResult> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results();
    }
}
