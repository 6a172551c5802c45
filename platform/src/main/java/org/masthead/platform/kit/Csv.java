package org.masthead.platform.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masthead.platform.http.Reply;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Percent;

/** A table as a download that a spreadsheet opens with the right letters, and without running any of it. */
public final class Csv {
    private static final Pattern FORMULA =
            Pattern.compile("[\\s\\p{Z}]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]|[\\t\\r\\n]");

    private Csv() {}

    public static PageReply download(String fileName, List<List<String>> rows) {
        return new PageReply.Raw(
                Reply.bytes("text/csv; charset=utf-8", text(rows).getBytes(UTF_8))
                        .header("Content-Disposition", "attachment; filename*=UTF-8''" + Percent.encode(fileName)));
    }

    static String text(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining("", "\uFEFF", ""));
    }

    private static String cell(String value) {
        return '"' + (FORMULA.matcher(value).lookingAt() ? "'" : "") + value.replace("\"", "\"\"") + '"';
    }
}
